import re
from html.parser import HTMLParser

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

SCENARIO = """
users:
  - {id: 5, login: ada, first_name: Ada, last_name: <Byron>}
  - {id: 6, login: eve}
  - {id: 9, login: uwe, language: de}
  - {id: 7, login: lou, first_name: Lou, last_name: Gone, status: locked}
groups: [{id: 8, name: Diggers}]
projects:
  - {id: 1, name: Garden, modules: [work_package_tracking, wiki, forums, documents], members: {ada: [Member]}}
versions: [{id: 1, project: garden, name: Early spring}]
work_packages:
  - project: garden
    subject: Dig
    description: "![](new.png)"
    attachments: [{id: 1, name: Bed.png, text: pixels, description: A bed}, {id: 2, name: a.txt, text: words}]
wiki_pages: [{id: 1, project: garden, title: Soil types}]
posts: [{id: 1, project: garden, subject: Slugs}]
documents: [{id: 1, project: garden, title: Lease}]
queries: [{id: 1, project: garden, name: To dig}]
"""
DIG = "/api/v3/work_packages/1"
FIGURE = '<figure class="op-uc-figure"><div class="op-uc-figure--content">'


def send(site, text, format="markdown", login="ada", **query):
    return site.user(login).post(
        f"/render/{format}", body=text, headers={"Content-Type": "text/plain"}, **query
    )


def render(site, text, **options):
    answer = send(site, text, **options)
    assert (answer.status, answer.headers["Content-Type"]) == (200, "text/html")
    return answer.text


def inline(site, text, **options):
    return render(site, text, **options).removeprefix('<p class="op-uc-p">').removesuffix("</p>")


def links_in(html):
    return re.findall(r'<a [^>]*href="([^"]*)"[^>]*>([^<]*)</a>', html)


@pytest.mark.parametrize(
    ("text", "html"),
    [
        (" \n", ""),
        ("**Dig**\n~~deep~~", '<p class="op-uc-p"><strong>Dig</strong><br>\n<del>deep</del></p>'),
        ("2. Sow", '<ol start="2" class="op-uc-list">\n<li class="op-uc-list--item">Sow</li>\n</ol>'),
        ("```\n#1 < 2\n```", '<pre class="op-uc-code-block">#1 &lt; 2\n</pre>'),
        ("```sql\nx\n```", '<pre lang="sql" class="highlight highlight-sql op-uc-code-block">x\n</pre>'),
        ("<script>go()</script>", "&lt;script&gt;go()&lt;/script&gt;"),
        ('<div id="a" onclick="go()"><u>Dig</u><!-- no --></div>', "<div>Dig</div>"),
    ],
)
def test_markdown(site, text, html):
    assert render(site, text) == html


def test_a_written_link_opens_on_top_and_loses_an_unsafe_address(site):
    rest = 'rel="noopener noreferrer" target="_top" class="op-uc-link">a</a>'
    assert inline(site, "[a](/b?c=1&d=2)") == f'<a href="/b?c=1&amp;d=2" {rest}'
    assert inline(site, "[a](javascript:go())") == f"<a {rest}"
    assert "target" not in inline(site, "[a](#top)")


def test_a_task_list_has_checkboxes(site):
    html = render(site, "- [x] Dig\n- [ ] Sow")
    assert html.startswith('<ul class="op-uc-list_task-list op-uc-list">')
    assert re.findall(r'task-checkbox" ([a-z ]+)> (\w+)', html) == [
        ("checked disabled", "Dig"),
        ("disabled", "Sow"),
    ]


def test_tables_and_images_are_in_one_figure(site):
    assert render(site, "|a|\n|-|\n|b|").startswith(f'{FIGURE}<table class="op-uc-table">')
    edited = f'{FIGURE}<img src="/a.png" class="op-uc-image"></div></figure>'
    assert render(site, edited) == render(site, '<img src="/a.png">') == edited


def test_headings_have_ids_of_their_own_and_a_table_of_contents(site):
    html = render(site, '<macro class="toc"></macro>\n\n# Dig, *now*!\n### Deep\n## Wide\n# Dig, now')
    first, _, _, repeated = re.findall(r'<h\d id="([^"]*)"', html)
    assert first == "dig-now"
    assert re.fullmatch("dig-now[0-9a-f]{8}", repeated)
    assert re.findall(r'number">([\d.]+)<', html) == ["1", "1.1", "1.1", "2"]
    assert re.findall(r'href="([^"]*)" aria', html) == ["#dig-now", "#deep", "#wide", "#dig-now-1"]


@pytest.mark.parametrize(
    ("title", "id", "href"),
    [("Über Uns", "Über-uns", "#%C3%BCber-uns"), ("Ask user#5", "ask-user5", "#ask-user5")],
)
def test_an_id_and_a_permalink_come_from_the_heading_as_written(site, title, id, href):
    assert re.findall(r'id="([^"]*)"[^>]*><a href="([^"]*)"', render(site, f"# {title}")) == [(id, href)]


def test_no_heading_has_an_id_from_one_in_html_on(site):
    html = render(site, "# Dig\n\n<h2>Sow</h2>\n\n# Reap")
    assert re.findall(r"<h\d[^>]*>", html) == [
        '<h1 id="dig" class="op-uc-h1">',
        '<h2 class="op-uc-h2">',
        '<h1 class="op-uc-h1">',
    ]


def test_a_table_of_contents_numbers_no_heading_twice_and_says_when_it_is_empty(site):
    macro = '<macro class="toc op-uc-placeholder"></macro>'
    assert re.findall(r">([^<]+)</span>", render(site, f"{macro}\n\n# 1. Dig")) == ["1.", "Dig"]
    empty = "Table of Contents is empty as no headings are present."
    assert inline(site, macro) == f'<nav class="op-uc-toc">{empty}</nav>'


@pytest.mark.parametrize(
    ("text", "href", "label"),
    [
        ("See (#99).", "/work_packages/99", "#99"),
        ("user#5", "/users/5", "Ada &lt;Byron&gt;"),
        ("Ask user:ada.", "/users/5", "Ada &lt;Byron&gt;"),
        ('<mention data-type="group" data-id="8">@them</mention>', "/groups/8", "Diggers"),
        ("project:garden", "/projects/garden", "Garden"),
        ('version:"Early spring"', "/versions/1", "Early spring"),
        ("project:GARDEN", "/projects/garden", "Garden"),
        ("garden:#5", "/work_packages/5", "#5"),
        ("view#1", "/projects/1/work_packages?query_id=1", "To dig"),
        (
            "[[Größe & Co/2]]",
            "/projects/garden/wiki/grosse-and-co-slash-2?title=Gr%C3%B6%C3%9Fe+%26+Co%2F2",
            "Größe &amp; Co/2",
        ),
        ("FTP://files.example/ä;", "FTP://files.example/%C3%A4", "FTP://files.example/ä"),
        ("#5? Yes", "/work_packages/5", "#5"),
        ("[[Soil types]] and #5", "/work_packages/5", "#5"),
        ("message#1", "/topics/1", "Slugs"),
        ("document#1", "/documents/1", "Lease"),
        ("[[soil types#clay]]", "/projects/garden/wiki/soil-types#clay", "Soil types"),
        ("[[garden:Tools|kit]]", "/projects/garden/wiki/tools?title=kit", "kit"),
        ("(www.example.org/a_(b)).", "http://www.example.org/a_(b)", "www.example.org/a_(b)"),
        ("Ask ada@example.org!", "mailto:ada@example.org", "ada@example.org"),
        ("[https://a.example](/b)", "/b", "https://a.example"),
    ],
)
def test_references_and_addresses_become_links(site, text, href, label):
    assert links_in(render(site, text, context=DIG)) == [(href, label)]


@pytest.mark.parametrize(
    "text",
    [
        "a#1",
        "Is it #1?",
        "#1&amp;2",
        "-&gt;#1",
        "#01",
        "#1a",
        "user#99",
        "@ada",
        "attachment:Bed.png",
        "[[Soil types]]",
        "document#1",
    ],
)
def test_what_refers_to_nothing_in_sight_stays_as_written(site, text):
    assert inline(site, text, login="eve") == text


def test_an_exclamation_mark_keeps_a_reference_as_text(site):
    assert inline(site, "!#1 !user:ada !attachment:a.txt") == "#1 user:ada attachment:a.txt"
    assert inline(site, "![[Soil types]]", context=DIG) == "[[Soil types]]"


def test_a_name_is_found_without_a_context(site):
    html = render(site, 'garden:version:"Early spring" document:lease')
    assert links_in(html) == [("/versions/1", "Early spring"), ("/documents/1", "Lease")]


def test_a_mention_has_its_title_in_the_readers_language(site):
    html = render(site, "user#5 group#8", login="uwe")
    assert re.findall(r'title="([^"]*)"', html) == ["Benutzer Ada &lt;Byron&gt;", "Gruppe Diggers"]


def test_a_mentioned_work_package_with_more_hashes_is_a_widget(site):
    mention = '<mention data-type="work_package" data-id="1">##1</mention>'
    assert inline(site, mention) == inline(site, "##1")


@pytest.mark.parametrize(
    ("macro", "html"),
    [
        (
            'class="embedded-table op-uc-placeholder" data-query-props="{&quot;a&quot;:1}"',
            """<opce-macro-embedded-table class="embedded-table" data-query-props='{"a":1}'>""",
        ),
        (
            'class="create_work_package_link" data-type="Task" data-classes="button"',
            '<a class="button op-uc-link" href="/projects/garden/work_packages/new?type=1" '
            'target="_top">New Task<',
        ),
        (
            'class="create_work_package_link" data-type="Weed"',
            '<macro class="macro-unavailable" data-macro-name="create_work_package_link">Error executing the '
            "macro create_work_package_link (No type found with name 'Weed' in project 'Garden'.)<",
        ),
        ('class="other"', '<macro class="other">'),
    ],
)
def test_macros(site, macro, html):
    assert inline(site, f"<macro {macro}></macro>", context=DIG).startswith(html)


def test_a_setting_stands_for_the_sites_address(site):
    assert links_in(render(site, "[a]({{opSetting:base_url}}/b)")) == [(f"{site.url}/b", "a")]


def test_html_keeps_its_own_target_and_gets_no_table_body(site):
    assert '<a href="/b" target="_blank" rel=' in render(site, '<a href="/b" target="_blank">a</a>')
    assert "tbody" not in render(site, "<table><tr><td>a</td></tr></table>")
    assert "<tbody><tr" in render(site, "<table><tbody><tr><td>a</td></tr></tbody></table>")


def test_only_administrators_get_a_link_to_a_locked_user(site):
    assert inline(site, "user#7") == "Lou Gone"
    assert links_in(render(site, "user#7", login="admin")) == [("/users/7", "Lou Gone")]


def test_widgets_are_left_to_the_browser(site):
    assert inline(site, "###4").startswith('<opce-macro-wp-quickinfo data-id="4" data-detailed="true">')
    macro = '<opce-macro-attribute-value data-model="workPackage" data-id="1" data-attribute="status">'
    assert inline(site, "workPackageValue:status", context=DIG).startswith(macro)


def test_the_context_supplies_attached_images(site):
    assert '<img src="/api/v3/attachments/1/content" alt="A bed"' in render(site, "![](bed.PNG)", context=DIG)
    assert '<img src="bed.PNG" alt=""' in render(site, "![](bed.PNG)")
    assert '<img src="a.txt"' in render(site, "![](a.txt)", context=DIG)


def test_a_comment_does_not_stand_for_its_work_package(site):
    raw = "![](Bed.png) workPackageValue:status"
    html = site.admin.post(f"{DIG}/activities", {"comment": {"raw": raw}})["comment"]["html"]
    assert '<img src="Bed.png"' in html
    assert 'data-model="workPackage" data-attribute="status"' in html


def test_a_rendering_follows_what_it_refers_to(site):
    assert 'src="new.png"' in site.admin.get(DIG)["description"]["html"]
    upload = site.admin.upload(f"{DIG}/attachments", "new.png", b"pixels")
    assert f"/attachments/{upload['id']}/content" in site.admin.get(DIG)["description"]["html"]


def test_plain_text_has_paragraphs_and_bare_links(site):
    html = render(site, "*a* <b>\r\nc\n\n\nhttps://a.example", format="plain")
    assert html == '<p>*a* &lt;b&gt;\n<br>c</p>\n\n<p><a href="https://a.example">https://a.example</a></p>'


@pytest.mark.parametrize(
    ("context", "message"),
    [
        (DIG, "Cannot find the resource given as the context."),
        ("/api/v3/wiki_pages/x", "Cannot find the resource given as the context."),
        ("/api/v3/users/5", "The resource given is not supported as context."),
        ("/api/v2/projects/1", "The resource given is not supported as context."),
        ("", "The context provided is not a link to a resource."),
    ],
)
def test_a_context_must_be_a_visible_record(site, context, message):
    answer = send(site, "text", login="eve", context=context)
    assert (answer.error, answer["message"]) == ((400, "InvalidRenderContext"), message)


def test_other_formats_and_types_are_refused(site):
    assert send(site, "text", format="textile").status == 404
    assert site.admin.post("/render/markdown", {"raw": "text"}).error == (415, "TypeNotSupported")


def test_absurd_nesting_is_shown_as_text(site):
    assert render(site, ">" * 5000) == f'<pre class="op-uc-code-block">{"&gt;" * 5000}</pre>'


class Tags(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.open = []
        self.feed(html)

    def handle_starttag(self, name, attributes):
        assert name not in ("script", "svg")
        assert not any(
            key == "onclick" or (key, value) == ("href", "javascript:go()") for key, value in attributes
        )
        if name not in ("br", "hr", "img", "wbr", "input"):
            self.open.append(name)

    def handle_endtag(self, name):
        assert self.open.pop() == name


PIECES = [
    *(
        "\n",
        "\n\n",
        "# ",
        "- [ ] ",
        "> ",
        "**",
        "`",
        " #1 ",
        " user#5 ",
        "[",
        "](/a)",
        "![",
        '"',
        "\0",
        "&",
        "<",
    ),
    *("<script>", "<svg>", "<table><tr><td>", "</table>", "<div>", "</div>", "<pre>", "<p onclick='go()'>"),
    *("<a href='javascript:go()' title='a>b'>", "</a>", "<macro class='toc'>", "<mention>", "www.a.example"),
]


@settings(max_examples=150, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(st.sampled_from(PIECES), max_size=30).map("".join))
def test_any_text_gives_balanced_and_harmless_html(site, text):
    html = render(site, text, context=DIG)
    assert Tags(html).open == []
    assert "\0" not in html


PROSE = [
    "a",
    " ",
    "*",
    "**",
    "`",
    "\n",
    "\n\n",
    "\r",
    "- ",
    "3) ",
    "> ",
    '"',
    "&#13;",
    "&lt;",
    "~~",
    "---",
    " />",
    "\xa0",
]


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(st.sampled_from(PROSE), min_size=1, max_size=8).map("".join))
def test_prose_renders_the_same_whether_or_not_it_passes_the_cleaner(site, text):
    assert render(site, f"Start\n\n{text}") == render(site, f"Start<!-- -->\n\n{text}")
