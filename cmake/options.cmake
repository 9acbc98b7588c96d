include(CheckCXXCompilerFlag)

# For the hot code. Intel's processors from Skylake to Cascade Lake do not cache a jump that touches a 32-byte boundary,
# so without padding a loop is up to a fifth slower by where it happens to lie.
function(consec_pad_jumps target)
  set(flag -mbranches-within-32B-boundaries)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    set(flag -Wa,${flag})
  endif()
  set(CMAKE_REQUIRED_QUIET ON)
  check_cxx_compiler_flag(${flag} CONSEC_CAN_PAD_JUMPS)
  if(CONSEC_CAN_PAD_JUMPS)
    target_compile_options(${target} PRIVATE ${flag})
  endif()
endfunction()

# For code that takes longer to optimise than that saves in running it. The second level is that of the sanitize preset.
function(consec_optimise_less target release_level debug_level)
  target_compile_options(${target} PRIVATE
    "$<$<CXX_COMPILER_ID:GNU,Clang>:$<$<CONFIG:Release>:-O${release_level}>$<$<CONFIG:Debug>:-O${debug_level}>>")
endfunction()
