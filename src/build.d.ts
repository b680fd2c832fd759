/** True in the development build. The bundler replaces it, and drops what it guards. */
declare const DEVELOPMENT: boolean;

declare module '*.css' {
  const text: string;
  export default text;
}
