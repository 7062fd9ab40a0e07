declare module 'virtual:webhooks' {
  const payloads: object;
  export default payloads;
}
