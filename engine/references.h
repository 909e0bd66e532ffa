#pragma once

#include <string_view>

namespace sympatry {

/// A paper or a book that a method comes from.
struct Reference {
    /// As it stands in a sentence.
    std::string_view citation;
    std::string_view entry;
};

// Those that several methods share. The others stand beside their analysis.

inline constexpr Reference baddeley2015{"Baddeley et al. 2015",
                                        "Baddeley A, Rubak E, Turner R (2015) Spatial Point Patterns: "
                                        "Methodology and Applications with R. Chapman and Hall/CRC, London."};
inline constexpr Reference diggleChetwynd1991{
    "Diggle and Chetwynd 1991", "Diggle P, Chetwynd A (1991) Second-order analysis of spatial clustering for "
                                "inhomogeneous populations. Biometrics 47:1155–1163."};
inline constexpr Reference kronenfeldLeslie2015{
    "Kronenfeld and Leslie 2015",
    "Kronenfeld BJ, Leslie TF (2015) Restricted random labeling: testing for between-group interaction after "
    "controlling for joint population and within-group spatial structure. Journal of Geographical Systems."};
inline constexpr Reference myllymaki2017{
    "Myllymäki et al. 2017",
    "Myllymäki M, Mrkvička T, Grabarnik P, Seijo H, Hahn U (2017) Global envelope tests for spatial "
    "processes. Journal of the Royal Statistical Society B 79:381–404."};

inline constexpr Reference wiegandMoloney2014{
    "Wiegand and Moloney 2014", "Wiegand T, Moloney KA (2014) Handbook of Spatial Point-Pattern Analysis in "
                                "Ecology. Chapman and Hall/CRC, Boca Raton."};

} // namespace sympatry
