// To deploy the site, add the adapter for your host.
export default {};
