// The mouse buttons of the last input event. The kernel's pointer module sets them.
let buttons = 0;

export function currentButtons(): number {
  return buttons;
}

export function noteButtons(now: number): void {
  buttons = now;
}
