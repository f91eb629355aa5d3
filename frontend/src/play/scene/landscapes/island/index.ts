export { park as island } from "../park";
