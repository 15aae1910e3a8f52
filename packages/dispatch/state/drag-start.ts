/** How far, in pixels, a pressed pointer moves before it drags, and how many milliseconds a press lasts before it may. */
export const dragStart = { distance: 10, time: 500 };
