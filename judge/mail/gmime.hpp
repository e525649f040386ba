// GMime, loaded on first use.
#pragma once

#include <gmime/gmime.h>

#include <memory>
#include <mutex>
#include <string>

#include "judge/system/late_library.hpp"

namespace leaf {

LEAF_IMPORT(LEAF_LIBGMIME, g_base64_decode_inplace);
LEAF_IMPORT(LEAF_LIBGMIME, g_date_time_new_from_unix_utc);
LEAF_IMPORT(LEAF_LIBGMIME, g_date_time_to_unix);
LEAF_IMPORT(LEAF_LIBGMIME, g_date_time_unref);
LEAF_IMPORT(LEAF_LIBGMIME, g_free);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_content_type_is_type);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_data_wrapper_write_to_stream);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_format_options_free);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_format_options_new);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_format_options_set_newline_format);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_header_get_name);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_header_get_raw_value);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_header_get_value);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_header_list_get_count);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_header_list_get_header);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_header_list_get_header_at);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_header_set_raw_value);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_init);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_message_add_mailbox);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_message_foreach);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_message_get_cc);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_message_get_date);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_message_get_from);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_message_get_mime_part);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_message_get_reply_to);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_message_get_to);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_message_new);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_message_part_get_message);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_message_part_get_type);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_message_set_date);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_message_set_mime_part);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_message_set_subject);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_object_get_content_type);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_object_get_header);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_object_get_header_list);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_object_get_type);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_object_set_header);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_object_to_string);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_parser_construct_message);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_parser_new_with_stream);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_part_get_content);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_part_get_filename);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_part_get_type);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_part_is_attachment);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_part_set_content_encoding);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_stream_mem_get_byte_array);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_stream_mem_get_type);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_stream_mem_new);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_stream_mem_new_with_buffer);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_text_part_get_text);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_text_part_get_type);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_text_part_new);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_text_part_set_text);
LEAF_IMPORT(LEAF_LIBGMIME, g_mime_utils_header_decode_date);
LEAF_IMPORT(LEAF_LIBGMIME, g_object_unref);
LEAF_IMPORT(LEAF_LIBGMIME, g_type_check_instance_cast);
LEAF_IMPORT(LEAF_LIBGMIME, g_type_check_instance_is_a);
LEAF_IMPORT(LEAF_LIBGMIME, internet_address_get_name);
LEAF_IMPORT(LEAF_LIBGMIME, internet_address_list_get_address);
LEAF_IMPORT(LEAF_LIBGMIME, internet_address_list_length);
LEAF_IMPORT(LEAF_LIBGMIME, internet_address_list_parse);
LEAF_IMPORT(LEAF_LIBGMIME, internet_address_mailbox_get_addr);
LEAF_IMPORT(LEAF_LIBGMIME, internet_address_mailbox_get_type);

inline void start_gmime() {
  static std::once_flag once;
  std::call_once(once, [] { g_mime_init(); });
}

template <typename Object>
auto owned(Object* object) {
  return std::unique_ptr<Object, void (*)(void*)>(object, g_object_unref);
}

inline std::string text_or_empty(const char* text) { return text == nullptr ? "" : text; }

inline std::string take_text(char* text) {
  return text_or_empty(std::unique_ptr<char, void (*)(void*)>(text, g_free).get());
}

}  // namespace leaf
