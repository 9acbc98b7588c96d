"""Every kind of picture, rendered by librsvg and by CairoSVG, which must show the same."""

import io
import re
import subprocess

import cairosvg
import pytest
from PIL import Image, ImageChops, ImageFilter

# CairoSVG rounds the width of each letter to whole pixels, so a line drifts less in a larger picture.
ZOOM = 3
# Look at any other in all three renderers first: CairoSVG ignores paint-order, and garbles small text
# under text-rendering.
KNOWN_ATTRIBUTES = (
    "xmlns width height viewBox role font-family stroke-linejoin space class transform d x y rx cx cy r "
    "fill opacity stroke stroke-width font-size font-weight text-anchor"
)
TOWNS = ["Aberdeen", "Bath", "Cardiff", "Derby", "Exeter", "Fife"]
WHEEL = "".join(f"Hull {town}\n{town} {TOWNS[i - 1]}\n" for i, town in enumerate(TOWNS))
K4 = "a b\na c\na d\nb c\nb d\nc d\n"
FAN = "".join(f"0 {i}\n{i} {i + 1}\n" for i in range(1, 20))
LONG_PATH = "".join(f"{i} {i + 1}\n" for i in range(600))
PICTURES = [
    ("order examples/graves.csv --rows", ""),
    ("order examples/disturbed.csv --rows", ""),
    ("order examples/disturbed.csv --rows --keep", ""),
    ("order examples/disturbed.csv --rows --conflicts", ""),
    ("order examples/shifts.sets --circular", ""),
    ("order examples/sherds.csv --rows --fewest gaps", ""),
    ("order examples/sherds.csv --circular --fewest dropped", ""),
    ("order examples/sherds.csv --rows --unimodal --shares --fewest gaps", ""),
    ("order examples/sherds.csv --rows --unimodal", ""),
    ("order --format sets", LONG_PATH),
    ("planar examples/cube.edges", ""),
    ("planar examples/petersen.edges", ""),
    ("planar --format edges", WHEEL),
    ("outerplanar examples/meetings.edges", ""),
    ("outerplanar examples/cube.edges", ""),
    ("outerplanar --format edges", K4),
    ("outerplanar --format edges", FAN),
    ("interval examples/meetings.edges", ""),
    ("interval examples/alibis.edges", ""),
    ("chordal examples/meetings.edges", ""),
    ("chordal examples/cube.edges", ""),
]


def librsvg(svg):
    return subprocess.run(
        ["rsvg-convert", f"--zoom={ZOOM}"], input=svg, capture_output=True, check=True
    ).stdout


def cairo(svg):
    return cairosvg.svg2png(svg, scale=ZOOM)


def layers(render, svg):
    """The picture without its text, and a mask of the pixels that the text changes."""
    bare = re.sub(rb"<text .*?</text>", b"", svg)
    whole, shapes = (Image.open(io.BytesIO(render(each))).convert("L") for each in (svg, bare))
    return shapes.reduce(ZOOM), differing(whole, shapes, 40)


def differing(one, other, least):
    return ImageChops.difference(one, other).point(lambda value: 255 * (value > least))


def far_from(mask, other):
    """The box around the pixels of `mask` with none of `other` nearby."""
    near = other.filter(ImageFilter.BoxBlur((10 * ZOOM, 2 * ZOOM)))
    return ImageChops.subtract(mask, near.point(lambda value: 255 * (value > 0))).getbbox()


@pytest.mark.parametrize(("command", "text"), PICTURES, ids=range(len(PICTURES)))
def test_both_renderers_show_the_shapes_and_all_the_text(consec, tmp_path, command, text):
    assert consec(*command.split(), "--svg", tmp_path / "p.svg", stdin=text).status in (0, 1)
    svg = (tmp_path / "p.svg").read_bytes()
    assert set(re.findall(r'([\w-]+)="', svg.decode())) <= set(KNOWN_ATTRIBUTES.split())
    shapes, letters = layers(librsvg, svg)
    cairo_shapes, cairo_letters = layers(cairo, svg)
    assert shapes.size == cairo_shapes.size and shapes.getextrema()[0] < 200
    assert differing(shapes, cairo_shapes, 128).getbbox() is None
    assert far_from(letters, cairo_letters) is None and far_from(cairo_letters, letters) is None
    ink = [mask.histogram()[255] for mask in (letters, cairo_letters)]
    assert ink[1] == pytest.approx(ink[0], rel=0.15)
    left, top, right, bottom = letters.getbbox()
    assert left > 0 and top > 0 and right < letters.width and bottom < letters.height, "text is cut off"
