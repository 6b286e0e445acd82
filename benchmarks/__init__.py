"""Measures mockop beside a bare aiohttp server. docs/performance.md explains the method."""
