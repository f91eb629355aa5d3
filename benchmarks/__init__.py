"""Benchmarks that need the checkout. docs/benchmarks.md has their figures."""
