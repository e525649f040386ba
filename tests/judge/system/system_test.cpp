#include <gtest/gtest.h>

#include "judge/system/atomic_write.hpp"
#include "judge/system/late_library.hpp"
#include "judge/system/parallel.hpp"
#include "judge/system/sha256.hpp"
#include "judge/system/text.hpp"
#include "tests/support/examples.hpp"

namespace leaf::testing {
namespace {

class FailingSource final : public ByteSource {
 public:
  std::size_t read(char* buffer, std::size_t /*capacity*/) override {
    if (std::exchange(has_given_, true)) {
      throw JudgeError("lost");
    }
    *buffer = 'x';
    return 1;
  }

 private:
  bool has_given_ = false;
};

TEST(AtomicWrite, AFailureLeavesTheOldFileAndNoOther) {
  const Scratch scratch;
  write_atomically(scratch.path("file"), "old");
  FailingSource source;
  EXPECT_EQ(error_of([&] { write_atomically(scratch.path("file"), source); }), "lost");
  EXPECT_EQ(scratch.snapshot(), (std::map<std::string, std::string>{{"file", "old"}}));
}

TEST(AtomicWrite, ReportsAFullDevice) {
  EXPECT_EQ(error_of([] { write_atomically("/dev/full", "x"); }),
            "/dev/full: cannot be written: No space left on device");
}

TEST(Parallel, RethrowsTheEarliestJobsError) {
  const auto job = [](std::size_t index) {
    if (index >= 7) {
      throw JudgeError(std::to_string(index));
    }
  };
  EXPECT_EQ(error_of([&] { parallel_for(100, 8, job); }), "7");
}

TEST(Sha256, MatchesTheStandardsExample) {
  EXPECT_EQ(sha256("abc"), "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
}

TEST(Text, PrintableKeepsNamesAndSpellsOutTheRest) {
  EXPECT_EQ(printable("Zoé 李"), "Zoé 李");
  EXPECT_EQ(printable("a\x1B[2J\n\xE9\xC2\x9B"), "a\\x1B[2J\\x0A\\xE9\\xC2\\x9B");
  EXPECT_EQ(display_width("e\u0301李"), 3);
}

TEST(Sha256, SignsAsRfc4231Does) {
  EXPECT_EQ(hmac_sha256("Jefe", "what do ya want for nothing?"),
            "5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843");
  EXPECT_TRUE(equal_in_constant_time("abc", "abc"));
  EXPECT_FALSE(equal_in_constant_time("abc", "abd"));
  EXPECT_FALSE(equal_in_constant_time("ab", "abc"));
}

TEST(Text, ReadsSizes) {
  EXPECT_EQ(parse_size("256 MiB"), 256U << 20U);
  EXPECT_EQ(parse_size("10MB"), 10'000'000U);
  EXPECT_EQ(parse_size("77"), 77U);
  for (const char* text : {"", "0", "-1", "1.5 GiB", "MiB", "2000 GiB", "1 parsec"}) {
    EXPECT_FALSE(parse_size(text).has_value()) << text;
  }
}

TEST(LateLibrary, CallsAFunctionOrNamesWhatIsMissing) {
  using Root = LateFunction<double (*)(double)>;
  EXPECT_EQ(Root({"libm.so.6", "/nowhere"}, "sqrt")(9), 3);
  EXPECT_EQ(error_of([] {
              Root({"libm.so.6", "/nowhere"}, "root")(9);
            }),
            "libm.so.6: expected the function root, found none");
  EXPECT_EQ(error_of([] {
              Root({"libabsent.so.1", "/nowhere"}, "sqrt")(9);
            }),
            "this needs the library libabsent.so.1, which cannot be loaded: libabsent.so.1: cannot "
            "open shared object file: No such file or directory");
}

}  // namespace
}  // namespace leaf::testing
