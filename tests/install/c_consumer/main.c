#include <consec/consec.h>
#include <stdio.h>

int main(void) {
  const uint32_t triangle[] = {0, 1, 1, 2, 2, 0};
  int planar = 0;
  const consec_status refused = consec_is_planar(2, 3, triangle, &planar);
  const consec_status accepted = consec_is_planar(3, 3, triangle, &planar);
  printf("%d %d %d\n", refused, accepted, planar);
  return 0;
}
