export const socketAddress = (path: string) => `${location.origin.replace(/^http/, "ws")}${path}`;
