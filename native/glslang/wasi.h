// Comes before every unit. WASI's C++ library has no threads, and one compile runs at a time.
#include <mutex>
#include <sstream>

namespace std {
struct no_mutex {
  void lock() {}
  void unlock() {}
};
} // namespace std

#define mutex no_mutex
