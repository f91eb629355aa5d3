export { park as links } from "../park";
