export { park as canyon } from "../park";
