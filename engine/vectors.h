#pragma once

#include <string_view>

namespace sympatry {

/// Keeps the kernels to an instruction set or a narrower one: avx512, avx2, sse4 or none. It changes no
/// result. Call it before any work starts. Throws InputError for another name.
void capVectors(std::string_view name);

} // namespace sympatry
