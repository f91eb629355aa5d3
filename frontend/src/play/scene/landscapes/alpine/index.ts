export { park as alpine } from "../park";
