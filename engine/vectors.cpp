#include "engine/vectors.h"

#include "engine/errors.h"

#include <hwy/targets.h>
#include <map>
#include <string>

namespace sympatry {

void capVectors(std::string_view name) {
    // A wider set has a lower bit.
    const std::map<std::string_view, std::int64_t> widest{
        {"avx512", 1}, {"avx2", HWY_AVX2}, {"sse4", HWY_SSE4}, {"none", HWY_EMU128}};
    const auto found = widest.find(name);
    if (found == widest.end())
        throw InputError("SYMPATRY_VECTORS is “" + std::string(name) +
                         "”. Set it to avx512, avx2, sse4 or none, or unset it.");
    hwy::DisableTargets(found->second - 1);
}

} // namespace sympatry
