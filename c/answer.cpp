#include <utility>

#include "calls.hpp"

int consec_answer_ok(const consec_answer* answer) { return answer != nullptr && answer->ok ? 1 : 0; }

const char* consec_answer_type(const consec_answer* answer) {
  return answer != nullptr ? answer->type.c_str() : "";
}

const uint32_t* consec_answer_array(const consec_answer* answer, int which, size_t* length) {
  std::span<const uint32_t> array;
  if (answer != nullptr && which >= 0 && std::cmp_less(which, answer->arrays.size()))
    array = answer->arrays[which];
  if (length != nullptr) *length = array.size();
  return array.data();
}

void consec_answer_free(consec_answer* answer) { delete answer; }
