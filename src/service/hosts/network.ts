/** What a host tells the service of the network. Importing this loads no checker and no database. */
export { useSystemProxy } from '../../web/proxy.ts';
