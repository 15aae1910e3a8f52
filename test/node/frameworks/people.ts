export interface Person {
  id: number;
  name: string;
  age: number;
}

let fetches = 0;

/** New objects each time, as from a server. Each answer after the first has one more person in front. */
export async function fetchPeople(): Promise<Person[]> {
  const newcomers = Array.from({ length: fetches++ }, (_, at) => ({ id: 100 + at, name: `New ${at}`, age: 20 }));
  return [...newcomers, ...['Ada', 'Grace', 'Edsger'].map((name, id) => ({ id, name, age: 36 + id }))];
}
