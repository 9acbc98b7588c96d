#pragma once

// CONSEC_FOR_AVX2 compiles a function for AVX2. Call it only if has_avx2().
#if defined(__x86_64__) && defined(__GNUC__)
#define CONSEC_HAS_AVX2_PATH
#define CONSEC_FOR_AVX2 [[gnu::target("avx2")]]
#else
#define CONSEC_FOR_AVX2
#endif

namespace consec::detail {

inline bool has_avx2() {
#ifdef CONSEC_HAS_AVX2_PATH
  return __builtin_cpu_supports("avx2");
#else
  return false;
#endif
}

}  // namespace consec::detail
