// Both settings keep Next from taking the repository around this example for its project.
export default {
  outputFileTracingRoot: import.meta.dirname,
  eslint: { ignoreDuringBuilds: true },
};
