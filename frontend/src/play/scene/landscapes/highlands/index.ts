export { park as highlands } from "../park";
