"""What every answer with a planar embedding offers: neighbours, faces, arrays, coordinates."""

import operator
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from . import _core
from ._labels import label_array, pick
from ._read_graph import Edge
from ._records import Answer, Later

Face = int | Iterable[Any] | None
E = TypeVar("E", bound="Embedded")


class RotationArrays(NamedTuple):
    """A rotation system as NumPy arrays. vertices[i] has the entries from offsets[i] up to offsets[i + 1]."""

    vertices: Any
    offsets: Any
    edges: Any
    """Indices in the answer's `edges`, clockwise around each vertex."""
    neighbours: Any
    """The other end of each."""


class FaceArrays(NamedTuple):
    """The faces as NumPy arrays. Face i has the entries from offsets[i] up to offsets[i + 1]."""

    offsets: Any
    vertices: Any
    edges: Any
    """For each of `vertices`, the index in the answer's `edges` of the edge by which the walk leaves it."""


class Plane(NamedTuple):
    """An embedded graph as the core has it, and the labels of its vertices."""

    embedding: _core.Embedding
    graph: _core.Graph
    vertices: tuple[Any, ...]

    def later_rotation(self) -> Later:
        def start(count: int) -> dict[Any, list[int]]:
            return dict(zip(self.vertices, self.embedding.rotations(count)))

        return Later(lambda: start(len(self.vertices)), start)

    def faces(self) -> list[list[Any]]:
        return self.embedding.faces(self.graph, self.vertices)

    def face_number(self, face: Face) -> int | None:
        """Of a face that is given by its number or by some of its vertices."""
        if face is None:
            return None
        if not isinstance(face, Iterable):
            count = self.embedding.face_count(self.graph)
            if not -count <= operator.index(face) < count:
                raise IndexError(f"there is no face {face}, as there are {count} faces")
            return operator.index(face) % count
        faces, given = self.faces(), list(face)
        if given in faces:
            return faces.index(given)
        wanted = set(given)
        fitting = [(len(set(walk)), i) for i, walk in enumerate(faces) if wanted.issubset(walk)]
        if not fitting:
            raise ValueError(f"no face has all of the vertices {given!r}")
        return min(fitting)[1]


class Embedded(Answer):
    """The base of the answers that have the fields `edges` and `rotation`."""

    if TYPE_CHECKING:

        @property
        def edges(self) -> list[Edge]: ...
        @property
        def rotation(self) -> dict[Any, list[int]] | None: ...

    _found: Plane | None = None

    def neighbours(self, vertex: Any) -> list[Any]:
        """The other ends of rotation[vertex], so in clockwise order.

        This, faces() and the arrays raise ValueError if the answer has no `rotation`.
        """
        edges = pick(self.edges, self._rotation()[vertex])
        return [edge[1] if edge[0] in {vertex} else edge[0] for edge in edges]

    def faces(self) -> list[list[Any]]:
        """The vertices around each face, each component on its own."""
        return self._plane().faces()

    def rotation_arrays(self) -> RotationArrays:
        """`rotation` and the neighbours as flat NumPy arrays, without a Python object for each entry."""
        embedding, graph, vertices = self._plane()
        offsets, edges, neighbours = embedding.rotation_arrays(graph)
        labels = label_array(vertices)
        return RotationArrays(labels, offsets, edges, labels[neighbours])

    def face_arrays(self) -> FaceArrays:
        """faces() as flat NumPy arrays, with the edges too."""
        embedding, graph, vertices = self._plane()
        offsets, corners, edges = embedding.face_arrays(graph)
        return FaceArrays(offsets, label_array(vertices)[corners], edges)

    def to_svg(self, *, outer_face: Face = None) -> str:
        """A picture, with `outer_face` as in grid_layout. Raises ValueError if it is too large, or a copy."""
        return self._picture(None if outer_face is None else self._plane().face_number(outer_face))

    def _found_as(self: E, plane: Plane) -> E:
        vars(self)["_found"] = plane
        return self

    def _rotation(self) -> dict[Any, list[int]]:
        if self.rotation is None:
            raise ValueError("the graph is not planar")
        return self.rotation

    def _plane(self) -> Plane:
        """Fields that have been read may have been changed, so from then on they count."""
        if self._found is not None and self._is_unread("edges") and self._is_unread("rotation"):
            return self._found
        embedding = _core.Embedding.of_rotations(list(self._rotation().values()))
        return Plane(embedding, *_core.read_edges(self.edges, self.rotation, None))


def plane_of(answer: Embedded, caller: str) -> Plane:
    if not isinstance(answer, Embedded):
        raise TypeError(
            f"{caller} needs the answer of check_planarity or the like, not a {type(answer).__name__}"
        )
    return answer._plane()


def grid_layout(answer: Embedded, *, outer_face: Face = None) -> dict[Any, tuple[int, int]]:
    """Integer coordinates at which straight edges do not cross. Raises ValueError on "no".

    The result can be the `pos` of networkx.draw. `outer_face` is the face to put outside: its index in
    answer.faces(), or enough of its vertices to tell it.
    """
    plane = plane_of(answer, "grid_layout")
    return dict(zip(plane.vertices, plane.embedding.points(plane.graph, plane.face_number(outer_face))))
