#include "judge/system/late_library.hpp"

#include <dlfcn.h>
#include <fmt/format.h>

#include "judge/base/judge_error.hpp"

namespace leaf {

// A library is never closed, so opening it again only finds it.
void* LateLibrary::address_of(const char* function) const {
  void* handle = dlopen(soname, RTLD_LAZY);
  if (handle == nullptr) {
    const std::string cause = dlerror();
    handle = dlopen(fmt::format("{}/{}", folder, soname).c_str(), RTLD_LAZY);
    if (handle == nullptr) {
      throw JudgeError(
          fmt::format("this needs the library {}, which cannot be loaded: {}", soname, cause));
    }
  }
  void* address = dlsym(handle, function);
  if (address == nullptr) {
    throw JudgeError(fmt::format("{}: expected the function {}, found none", soname, function));
  }
  return address;
}

}  // namespace leaf
