// What the name of a submitted file says about it. Case never matters.
// This is also compiled for browsers, so it calls nothing but what headers define.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace leaf {

/// The last part of a path. Archives made on Windows may separate parts with a backslash.
std::string_view base_name(std::string_view path);

/// What a platform has put before a file's own name, such as a title, a user and a time.
struct Prefix {
  /// How much of it may say whose the file is.
  std::size_t label_length = 0;
  /// 0 if there is none.
  std::size_t length = 0;
};

Prefix prefix_of(std::string_view file_name);

/// The test that a file's own name points to.
struct TestName {
  /// The contest may not have it. CMS's names give -1 when they count past its tests.
  int test = 0;
  /// Such as leaf.3.out, which is an answer whatever it holds. Any other must begin like one.
  bool is_exact = false;
  /// Where the number or the name is in the base name.
  std::size_t start = 0;
  std::size_t length = 0;
};

/// What the number in CMS's output_003.txt is: a test's position from 0, or its own number.
enum class CmsNumber { position, id };

/// By its number. Nothing unless the name points to exactly one test.
std::optional<TestName> test_named_by(std::string_view path, const std::vector<int>& test_ids,
                                      CmsNumber cms = CmsNumber::position);

/// Whether it is named as an input is.
bool is_named_as_input(std::string_view path);

/// Whether it is named as a program is.
bool is_source_code(std::string_view path);

/// What systems and editors leave behind, source code, and the files of leaf's own handout.
bool is_clutter(std::string_view path);

/// The name without its ending, if that ending is an archive's: "a" for "a.tar.gz".
std::optional<std::string> archive_stem(std::string_view name);

/// The name of what a compressed file holds: "a.out" for "a.out.gz".
std::string decompressed_name(std::string_view name);

}  // namespace leaf
