// The C interface from C99. The status is 0 if every check holds.

#include <consec/consec.h>
#include <stdio.h>
#include <string.h>

static int failures = 0;

static void check(int holds, int line, const char* claim) {
  if (holds) return;
  fprintf(stderr, "line %d: %s; the last error is '%s'\n", line, claim, consec_last_error());
  ++failures;
}

#define CHECK(claim) check(claim, __LINE__, #claim)
#define OK(call) CHECK((call) == CONSEC_OK)
#define FAILS(call, status, words) CHECK((call) == (status) && strstr(consec_last_error(), words) != NULL)
#define INVALID(call, words) FAILS(call, CONSEC_INVALID_ARGUMENT, words)
#define LIST(...) ((const uint32_t[]){__VA_ARGS__})

static int reads(consec_status (*call)(const consec_tree*, char**), const consec_tree* tree,
                 const char* expected) {
  char* text = NULL;
  const int same = call(tree, &text) == CONSEC_OK && strcmp(text, expected) == 0;
  consec_string_free(text);
  return same;
}

static size_t length_of(const consec_answer* answer, int which) {
  size_t length = 99;
  consec_answer_array(answer, which, &length);
  return length;
}

static void trees(void) {
  consec_tree *tree, *copy, *other;
  uint32_t order[4], fresh[3];
  int fits;
  OK(consec_tree_new(4, 0, &tree));
  OK(consec_tree_copy(tree, &copy));
  CHECK(consec_tree_make_consecutive(tree, LIST(0, 2), 2, &fits) == CONSEC_OK && fits);
  CHECK(consec_tree_can_make_consecutive(tree, LIST(0, 1), 2, &fits) == CONSEC_OK && fits);
  CHECK(reads(consec_tree_count, tree, "12") && reads(consec_tree_count, copy, "24"));
  OK(consec_tree_parse("((2 3) 0 1)", 0, &other));
  CHECK(consec_tree_intersect(tree, other, &fits) == CONSEC_OK && fits);
  CHECK(consec_tree_make_consecutive(tree, LIST(0, 3), 2, &fits) == CONSEC_OK && !fits);
  CHECK(reads(consec_tree_to_string, tree, "([0 2 3] 1)"));
  CHECK(consec_tree_order(tree, 4, order) == CONSEC_OK && (order[1] == 2 || order[2] == 2));
  CHECK(consec_tree_replace(tree, LIST(1), 1, fresh, 3, &fits) == CONSEC_OK && fits);
  CHECK(consec_tree_make_consecutive(tree, fresh, 3, &fits) == CONSEC_OK && fits);
  CHECK(consec_tree_leaf_count(tree) == 6 && reads(consec_tree_count, tree, "24"));
  consec_tree_free(other);
  OK(consec_tree_new(4, 1, &other));
  CHECK(reads(consec_tree_count, other, "6"));
  INVALID(consec_tree_intersect(copy, other, &fits), "circular");
  consec_tree_free(other);
  consec_tree_free(copy);
  consec_tree_free(tree);
}

static void consecutive_ones(void) {
  const uint32_t offsets[] = {0, 2, 4, 6}, triangle[] = {0, 1, 0, 2, 1, 2};
  consec_answer* answer;
  int yes;
  CHECK(consec_has_consecutive_ones(3, 3, offsets, triangle, 0, &yes) == CONSEC_OK && !yes);
  CHECK(consec_has_consecutive_ones(3, 3, offsets, triangle, 1, &yes) == CONSEC_OK && yes);
  CHECK(consec_has_consecutive_ones(0, 0, NULL, NULL, 0, &yes) == CONSEC_OK && yes);
  OK(consec_check_consecutive_ones(3, 2, offsets, triangle, 0, &answer));
  CHECK(consec_answer_ok(answer) && length_of(answer, CONSEC_ORDER) == 3 && *consec_answer_type(answer) == 0);
  CHECK(memcmp(consec_answer_array(answer, CONSEC_ORDER, NULL), LIST(1, 0, 2), 12) == 0);
  consec_answer_free(answer);
  OK(consec_check_consecutive_ones(3, 3, offsets, triangle, 0, &answer));
  CHECK(!consec_answer_ok(answer) && strcmp(consec_answer_type(answer), "I") == 0);
  CHECK(length_of(answer, CONSEC_CONFLICT_SETS) == 3 && length_of(answer, CONSEC_CONFLICT_ELEMENTS) == 3);
  CHECK(length_of(answer, CONSEC_ORDER) == 0 && length_of(answer, -1) == 0 && length_of(answer, 9) == 0);
  consec_answer_free(answer);
}

static const uint32_t k5[] = {0, 1, 0, 2, 0, 3, 0, 4, 1, 2, 1, 3, 1, 4, 2, 3, 2, 4, 3, 4};

static void planarity(void) {
  consec_answer* answer;
  int yes;
  CHECK(consec_is_planar(5, 10, k5, &yes) == CONSEC_OK && !yes);
  CHECK(consec_is_planar(0, 0, NULL, &yes) == CONSEC_OK && yes);
  OK(consec_check_planarity(5, 9, k5, &answer));
  CHECK(consec_answer_ok(answer) && length_of(answer, CONSEC_ROTATION_EDGES) == 18);
  CHECK(memcmp(consec_answer_array(answer, CONSEC_ROTATION_OFFSETS, NULL), LIST(0, 4, 8, 12, 15, 18), 24) ==
        0);
  consec_answer_free(answer);
  OK(consec_check_planarity(5, 10, k5, &answer));
  CHECK(!consec_answer_ok(answer) && strcmp(consec_answer_type(answer), "K5") == 0);
  CHECK(length_of(answer, CONSEC_BRANCH_VERTICES) == 5 && length_of(answer, CONSEC_PATH_ENDS) == 20);
  CHECK(length_of(answer, CONSEC_PATH_OFFSETS) == 11 && length_of(answer, CONSEC_PATH_EDGES) == 10);
  consec_answer_free(answer);
}

static void incremental_planarity(void) {
  consec_incremental *graph, *copy;
  consec_answer* answer;
  consec_tree* tree;
  uint32_t vertex, ends[18];
  char* text;
  int fits;
  OK(consec_incremental_new(4, &graph));
  CHECK(consec_incremental_add_vertex(graph, &vertex) == CONSEC_OK && vertex == 4);
  OK(consec_incremental_copy(graph, &copy));
  for (int e = 0; e < 10; ++e) {
    CHECK(consec_incremental_add_edge(graph, k5[2 * e], k5[2 * e + 1], &fits) == CONSEC_OK &&
          fits == (e < 9));
  }
  CHECK(consec_incremental_can_add_edge(graph, 3, 4, &fits) == CONSEC_OK && !fits);
  CHECK(consec_incremental_can_add_edge(copy, 3, 4, &fits) == CONSEC_OK && fits);
  CHECK(consec_incremental_vertex_count(graph) == 5 && consec_incremental_edge_count(graph) == 9);
  CHECK(consec_incremental_edge_count(copy) == 0 && consec_incremental_edges(copy, 0, NULL) == CONSEC_OK);
  CHECK(consec_incremental_edges(graph, 18, ends) == CONSEC_OK && memcmp(ends, k5, sizeof ends) == 0);
  OK(consec_incremental_embedding(graph, &answer));
  CHECK(consec_answer_ok(answer) && length_of(answer, CONSEC_ROTATION_EDGES) == 18);
  consec_answer_free(answer);
  CHECK(consec_incremental_count_embeddings(graph, &text) == CONSEC_OK && strcmp(text, "2") == 0);
  consec_string_free(text);
  OK(consec_incremental_rotation_tree(graph, 0, &tree));
  CHECK(consec_tree_leaf_count(tree) == 4 && reads(consec_tree_count, tree, "2"));
  consec_tree_free(tree);

  OK(consec_incremental_add_edge(copy, 0, 1, &fits));
  OK(consec_incremental_add_edge(copy, 1, 2, &fits));
  INVALID(consec_incremental_rotation_tree(copy, 1, &tree), "cut vertex");
  INVALID(consec_incremental_add_edge(copy, 0, 5, &fits), "vertex 5");
  INVALID(consec_incremental_add_edge(copy, 0, 2, NULL), "result is NULL");
  INVALID(consec_incremental_add_edge(NULL, 0, 2, &fits), "graph is NULL");
  INVALID(consec_incremental_edges(copy, 3, ends), "room for 3");
  INVALID(consec_incremental_edges(copy, 4, NULL), "ends is NULL");
  CHECK(tree == NULL && consec_incremental_edge_count(copy) == 2);
  consec_incremental_free(copy);
  consec_incremental_free(graph);
  FAILS(consec_incremental_new(SIZE_MAX, &graph), CONSEC_TOO_LARGE, "vertices");
  CHECK(graph == NULL && consec_incremental_vertex_count(NULL) == 0 &&
        consec_incremental_edge_count(NULL) == 0);
  consec_incremental_free(NULL);
}

static void misuse(void) {
  consec_tree *tree, *other;
  consec_answer* answer;
  uint32_t order[3];
  char* text;
  int yes;
  OK(consec_tree_new(4, 0, &tree));
  other = tree;
  FAILS(consec_tree_new(SIZE_MAX, 0, &other), CONSEC_TOO_LARGE, "leaves");
  CHECK(other == NULL);
  INVALID(consec_tree_new(4, 0, NULL), "result is NULL");
  INVALID(consec_tree_parse("(0 1", 0, &other), "at byte 4");
  INVALID(consec_tree_parse(NULL, 0, &other), "text is NULL");
  INVALID(consec_tree_copy(NULL, &other), "tree is NULL");
  INVALID(consec_tree_to_string(NULL, &text), "tree is NULL");
  INVALID(consec_tree_intersect(tree, NULL, &yes), "other is NULL");
  INVALID(consec_tree_order(tree, 3, order), "room for 3");
  INVALID(consec_tree_order(tree, 4, NULL), "order is NULL");
  INVALID(consec_tree_make_consecutive(tree, LIST(0, 4), 2, &yes), "leaf 4");
  INVALID(consec_tree_make_consecutive(tree, NULL, 2, &yes), "leaves is NULL");
  INVALID(consec_tree_make_consecutive(tree, LIST(0, 1), 2, NULL), "result is NULL");
  INVALID(consec_tree_replace(tree, LIST(0, 1), 2, NULL, 1, &yes), "fresh is NULL");
  CHECK(reads(consec_tree_count, tree, "24"));
  consec_tree_free(tree);

  INVALID(consec_has_consecutive_ones(3, 2, LIST(0, 2, 1), LIST(0, 1), 0, &yes), "offsets");
  INVALID(consec_has_consecutive_ones(3, 1, LIST(1, 2), LIST(0, 1), 0, &yes), "offsets");
  INVALID(consec_has_consecutive_ones(3, 1, NULL, NULL, 0, &yes), "offsets is NULL");
  INVALID(consec_has_consecutive_ones(3, 1, LIST(0, 2), NULL, 0, &yes), "entries is NULL");
  INVALID(consec_check_consecutive_ones(3, 1, LIST(0, 2), LIST(0, 3), 0, &answer), "element 3");
  FAILS(consec_has_consecutive_ones(3, SIZE_MAX, LIST(0), NULL, 0, &yes), CONSEC_TOO_LARGE, "sets");
  INVALID(consec_check_planarity(4, 10, k5, &answer), "vertex 4");
  INVALID(consec_is_planar(4, 1, NULL, &yes), "ends is NULL");
  FAILS(consec_is_planar(SIZE_MAX, 0, NULL, &yes), CONSEC_TOO_LARGE, "vertices");
  FAILS(consec_is_planar(5, SIZE_MAX, k5, &yes), CONSEC_TOO_LARGE, "edges");

  CHECK(answer == NULL && !consec_answer_ok(answer) && *consec_answer_type(answer) == 0);
  CHECK(length_of(answer, CONSEC_ORDER) == 0 && consec_tree_leaf_count(NULL) == 0);
  consec_answer_free(NULL);
  consec_tree_free(NULL);
  consec_string_free(NULL);
}

int main(void) {
  CHECK(*consec_last_error() == 0);
  trees();
  consecutive_ones();
  planarity();
  incremental_planarity();
  misuse();
  puts(consec_version());
  return failures != 0;
}
