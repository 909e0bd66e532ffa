#pragma once

#include <array>
#include <string_view>

namespace sympatry {

/// How an estimator makes up for the neighbours that lie unseen beyond the window's edge.
enum class Correction { Isotropic, Translation, Border, None };

struct CorrectionInfo {
    Correction kind;
    std::string_view id;
};

inline constexpr std::array corrections{CorrectionInfo{Correction::Isotropic, "isotropic"},
                                        CorrectionInfo{Correction::Translation, "translation"},
                                        CorrectionInfo{Correction::Border, "border"},
                                        CorrectionInfo{Correction::None, "none"}};

inline std::string_view idOf(Correction correction) {
    return corrections.at(static_cast<std::size_t>(correction)).id;
}

} // namespace sympatry
