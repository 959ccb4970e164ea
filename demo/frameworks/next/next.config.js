/** @type {import('next').NextConfig} */
export default {
  redirects: async () => [{ source: '/', destination: '/inbox', permanent: false }],
  // Its badge would cover the first destination of the bar.
  devIndicators: false,
  // Without this, Next takes the kit's repository for the app's.
  turbopack: { root: import.meta.dirname },
  // Next would otherwise write an AGENTS.md here, and look for upgrades online.
  agentRules: false,
  experimental: { agentUpgrade: false },
};
