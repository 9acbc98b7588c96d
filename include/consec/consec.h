#ifndef CONSEC_CONSEC_H
#define CONSEC_CONSEC_H

// The C interface, for C99 and for every language that can call C.
//
// Leaves, elements, sets, vertices and edges are numbered from 0. An array of length 0 may be NULL, and no
// call keeps a pointer that it was given. A flag is true unless it is 0.
//
// A call that can fail returns a status, and gives its result through its last argument. If it fails, no
// tree or graph has changed, and a result that is a pointer is NULL. Each *_free takes NULL too.
//
// One thread at a time may use a handle; several may if all their calls take it as const.

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/// One of the codes below. An answer of "no" is not a failure.
typedef int consec_status;
enum {
  CONSEC_OK = 0,
  CONSEC_INVALID_ARGUMENT = 1,
  CONSEC_TOO_LARGE = 2,
  CONSEC_OUT_OF_MEMORY = 3,
  CONSEC_INTERNAL_ERROR = 4
};

/// The cause of the last failure on this thread, valid until its next one. Empty before the first.
const char* consec_last_error(void);

/// Such as "0.1.0".
const char* consec_version(void);

/// For the strings that a call gives through a `char**`.
void consec_string_free(char* text);

// ---- Answers ----

/// Yes or no, with the arrays that prove it.
typedef struct consec_answer consec_answer;

/// The arrays of an answer.
enum {
  /// Consecutive ones, yes: the elements, in the lexicographically smallest valid order.
  CONSEC_ORDER = 0,
  /// Consecutive ones, no: the sets and the elements of a minimal submatrix that has no valid order.
  CONSEC_CONFLICT_SETS = 1,
  CONSEC_CONFLICT_ELEMENTS = 2,
  /// Planar: clockwise around vertex v are the edges from edges[offsets[v]] to before edges[offsets[v + 1]].
  /// A loop is listed twice.
  CONSEC_ROTATION_OFFSETS = 3,
  CONSEC_ROTATION_EDGES = 4,
  /// Not planar: the five vertices of a subdivided K5, or the six of a K(3,3), one side after the other.
  CONSEC_BRANCH_VERTICES = 5,
  /// Not planar: path p leads from vertex ends[2 * p] to ends[2 * p + 1] by the edges from edges[offsets[p]]
  /// to before edges[offsets[p + 1]]. All the edges together are the Kuratowski subgraph.
  CONSEC_PATH_ENDS = 6,
  CONSEC_PATH_OFFSETS = 7,
  CONSEC_PATH_EDGES = 8
};

/// 1 for yes; 0 for no, or for NULL.
int consec_answer_ok(const consec_answer* answer);

/// On "no", the kind of obstruction: "K5" or "K33"; "I" to "V", "circular-I" or "circular-IV". Else "".
const char* consec_answer_type(const consec_answer* answer);

/// The array `which`, and its length unless `length` is NULL. One that the answer lacks has length 0. Like
/// the type, it belongs to the answer.
const uint32_t* consec_answer_array(const consec_answer* answer, int which, size_t* length);

void consec_answer_free(consec_answer* answer);

// ---- Trees ----

/// A set of orders of some leaves: a PQ-tree or, if circular, a PC-tree. <consec/tree.hpp> has the times.
typedef struct consec_tree consec_tree;

/// Every order of `leaf_count` leaves.
consec_status consec_tree_new(size_t leaf_count, int circular, consec_tree** tree);
/// The inverse of consec_tree_to_string.
consec_status consec_tree_parse(const char* text, int circular, consec_tree** tree);
consec_status consec_tree_copy(const consec_tree* tree, consec_tree** copy);
void consec_tree_free(consec_tree* tree);

/// Keeps only the orders in which `leaves` are consecutive. If there is none, `fits` is 0 and the tree stays
/// as it was; so too for replace and intersect.
consec_status consec_tree_make_consecutive(consec_tree* tree, const uint32_t* leaves, size_t count,
                                           int* fits);
/// Only tells whether they would fit.
consec_status consec_tree_can_make_consecutive(consec_tree* tree, const uint32_t* leaves, size_t count,
                                               int* fits);
/// Makes `old` consecutive, puts `fresh_count` new leaves in its place, and writes their numbers to `fresh`.
consec_status consec_tree_replace(consec_tree* tree, const uint32_t* old, size_t old_count, uint32_t* fresh,
                                  size_t fresh_count, int* fits);
/// Keeps only the orders that `other` has too. It must have the same leaves, and be of the same kind.
consec_status consec_tree_intersect(consec_tree* tree, const consec_tree* other, int* fits);

/// 0 for NULL.
size_t consec_tree_leaf_count(const consec_tree* tree);
/// Writes one of the orders. `capacity` must be at least the number of leaves.
consec_status consec_tree_order(const consec_tree* tree, size_t capacity, uint32_t* order);
/// The number of orders, in decimal.
consec_status consec_tree_count(const consec_tree* tree, char** decimal);
/// Such as "[1 (0 2) 3]": the children in ( ) take any order, and those in [ ] this one or its reverse.
consec_status consec_tree_to_string(const consec_tree* tree, char** text);

// ---- Consecutive ones ----

/// Whether some order of the elements makes every set consecutive. Set i is from entries[offsets[i]] to
/// before entries[offsets[i + 1]], and offsets[0] is 0: the compressed rows of a sparse matrix.
consec_status consec_has_consecutive_ones(size_t element_count, size_t set_count, const uint32_t* offsets,
                                          const uint32_t* entries, int circular, int* yes);
/// The same with an order or a conflict.
consec_status consec_check_consecutive_ones(size_t element_count, size_t set_count, const uint32_t* offsets,
                                            const uint32_t* entries, int circular, consec_answer** answer);

// ---- Planarity ----

/// Edge e joins ends[2 * e] and ends[2 * e + 1]. Loops and repeated edges are allowed.
consec_status consec_is_planar(size_t vertex_count, size_t edge_count, const uint32_t* ends, int* yes);
/// The same with a rotation system or a Kuratowski subgraph.
consec_status consec_check_planarity(size_t vertex_count, size_t edge_count, const uint32_t* ends,
                                     consec_answer** answer);

// ---- Incremental planarity ----

/// A planar graph that grows an edge at a time. <consec/incremental.hpp> has the times.
typedef struct consec_incremental consec_incremental;

/// `vertex_count` vertices without edges.
consec_status consec_incremental_new(size_t vertex_count, consec_incremental** graph);
consec_status consec_incremental_copy(const consec_incremental* graph, consec_incremental** copy);
void consec_incremental_free(consec_incremental* graph);

consec_status consec_incremental_add_vertex(consec_incremental* graph, uint32_t* vertex);
/// Adds the edge, with the next number, if the graph stays planar. Otherwise `fits` is 0 and nothing changes.
/// Loops and repeated edges always fit.
consec_status consec_incremental_add_edge(consec_incremental* graph, uint32_t u, uint32_t v, int* fits);
/// Only tells whether it would fit.
consec_status consec_incremental_can_add_edge(consec_incremental* graph, uint32_t u, uint32_t v, int* fits);

/// 0 for NULL.
size_t consec_incremental_vertex_count(const consec_incremental* graph);
size_t consec_incremental_edge_count(const consec_incremental* graph);
/// Writes the two ends of each edge that was added. `capacity` must be at least twice the number of edges.
consec_status consec_incremental_edges(const consec_incremental* graph, size_t capacity, uint32_t* ends);
/// A "yes" with a rotation system.
consec_status consec_incremental_embedding(const consec_incremental* graph, consec_answer** answer);
/// The number of planar rotation systems, in decimal. Mirror images count as two, and loops are left out.
consec_status consec_incremental_count_embeddings(const consec_incremental* graph, char** decimal);
/// A circular tree of all the orders that the edges of `vertex` have in planar embeddings. Its leaves are
/// these edges in the order of their numbers, without loops. A cut vertex is an invalid argument.
consec_status consec_incremental_rotation_tree(const consec_incremental* graph, uint32_t vertex,
                                               consec_tree** tree);

#ifdef __cplusplus
}
#endif

#endif
