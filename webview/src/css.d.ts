// The bundler gathers the preview's style sheets into one file, and gives the page's own as text.
declare module "*.css" {
  const text: string;
  export default text;
}
