// Shared libraries that are loaded when they are first called.
//
// Those for e-mail, archives, HTTP and PDF bring some thirty more with them, and loading them all
// takes longer than most commands do. So they are not linked. LEAF_IMPORT declares an object that
// hides a library's function, and is called just as the function is.
#pragma once

#include <atomic>

namespace leaf {

struct LateLibrary {
  /// The name that the system's loader looks for.
  const char* soname;
  /// Where the build found it, which is tried next.
  const char* folder;

  /// Also looks in the libraries that it needs. A JudgeError if either is missing.
  [[nodiscard]] void* address_of(const char* function) const;
};

template <typename Pointer>
class LateFunction {
 public:
  constexpr LateFunction(LateLibrary library, const char* name) : library_(library), name_(name) {}

  operator Pointer() const {
    if (address_ == nullptr) {
      address_ = library_.address_of(name_);
    }
    return reinterpret_cast<Pointer>(address_.load());
  }

 private:
  LateLibrary library_;
  const char* name_;
  mutable std::atomic<void*> address_ = nullptr;
};

/// Deduction drops attributes such as warn_unused_result, which a template argument may not have.
template <typename Pointer>
Pointer without_attributes(Pointer function);

}  // namespace leaf

/// `library` is one of the LEAF_LIB... that .setup/late_libraries.cmake defines.
#define LEAF_IMPORT(library, function)                                                            \
  inline constinit const ::leaf::LateFunction<decltype(::leaf::without_attributes(&::function))>( \
      function)({library}, #function)
