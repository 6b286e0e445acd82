"""Calls cmarkgfm. Its own functions free neither the tree nor the HTML, over 20 bytes for each one read."""

import ctypes
from collections.abc import Callable
from functools import cache

from cmarkgfm import _cmark, cmark
from cmarkgfm.cmark import Options

OPTIONS = Options.CMARK_OPT_UNSAFE | Options.CMARK_OPT_HARDBREAKS | Options.CMARK_OPT_GITHUB_PRE_LANG
# The positions tell what is written in Markdown from what is written in HTML.
OPTIONS |= Options.CMARK_OPT_SOURCEPOS
EXTENSIONS = ("table", "strikethrough", "tagfilter")

Free = Callable[[int], None]


def to_html(text: str) -> str:
    cmark.core_extensions_ensure_registered()
    parser = cmark.parser_new(OPTIONS)
    try:
        for name in EXTENSIONS:
            cmark.parser_attach_syntax_extension(parser, cmark.find_syntax_extension(name))
        cmark.parser_feed(parser, text.replace("\0", "\ufffd"))
        tree = cmark.parser_finish(parser)
        output = _cmark.lib.cmark_render_html(tree, OPTIONS, cmark.parser_get_syntax_extensions(parser))
    finally:
        cmark.parser_free(parser)
    html: bytes = _cmark.ffi.string(output)
    for free, pointer in zip(_deallocators(), (tree, output), strict=False):
        free(int(_cmark.ffi.cast("uintptr_t", pointer)))
    return html.decode()


@cache
def _deallocators() -> tuple[Free, ...]:
    """Of a tree and of a string. There are none where the library hides its symbols, as on Windows."""
    prototype = ctypes.CFUNCTYPE(None, ctypes.c_void_p)
    try:
        library = ctypes.CDLL(_cmark.__file__)
        free_tree = prototype(("cmark_node_free", library))
        get_allocator = library.cmark_get_default_mem_allocator
    except (AttributeError, OSError):
        return ()
    get_allocator.restype = ctypes.POINTER(ctypes.c_void_p * 3)
    _calloc, _realloc, free = get_allocator().contents
    return free_tree, prototype(free)
