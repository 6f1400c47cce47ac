/** The browser's build reads such a file as text. */
declare module '*.csv' {
  const text: string;
  export default text;
}
