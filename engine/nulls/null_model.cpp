#include "engine/nulls/null_model.h"

#include "engine/nulls/placers.h"

#include <array>

namespace sympatry {
namespace {

constexpr std::array models{
    NullInfo{
        NullKind::RandomLabelling,
        "rl",
        Kept::Places,
        "Every place",
        "Random labelling (RL)",
        "random labelling",
        "Keeps every location and each class's count. Shuffles all the labels.",
        {"random labelling, which keeps every location and each class's count; it shuffles all the labels"}},
    NullInfo{NullKind::RowFixed,
             "rrl-row",
             Kept::Places,
             "Places, and the first class",
             "rRL, row fixed",
             "rRL with the row fixed",
             "Keeps every location, and the row class where it stands. Shuffles the other labels.",
             {"restricted random labelling with the row fixed ({source}), which keeps every location, and "
              "the row class where it stands; it shuffles the other labels",
              &kronenfeldLeslie2015}},
    NullInfo{NullKind::ColumnFixed,
             "rrl-col",
             Kept::Places,
             "Places, and the neighbour class",
             "rRL, column fixed",
             "rRL with the column fixed",
             "Keeps every location, and the column class where it stands. Shuffles the other labels.",
             {"restricted random labelling with the column fixed ({source}), which keeps every location, and "
              "the column class where it stands; it shuffles the other labels",
              &kronenfeldLeslie2015}},
    NullInfo{NullKind::RestrictionSet,
             "rrl",
             Kept::Places,
             "Places, and a set that you choose",
             "rRL, restriction set",
             "rRL with the restriction set",
             "Keeps every location, and the labels of the boxed points. Shuffles the other labels.",
             {"restricted random labelling with the restriction set ({source}), which keeps every location, "
              "and the labels within the restriction set; it shuffles the other labels",
              &kronenfeldLeslie2015}},
    NullInfo{NullKind::ToroidalShift,
             "toroidal",
             Kept::Clumps,
             "Each class's own pattern",
             "Toroidal shift",
             "toroidal shift",
             "Keeps each class's own pattern, and the row class in place. Slides each other class as a "
             "whole, wrapping at the edges.",
             {"toroidal shift, which keeps each class's own pattern, and the row class in place; it slides "
              "each other class as a whole, wrapping at the edges"},
             makeToroidalPlacer,
             true},
    NullInfo{NullKind::Csr,
             "csr",
             Kept::Counts,
             "Only the counts",
             "CSR independence",
             "complete spatial randomness",
             "Keeps only each class's count. Scatters every point anywhere in the window.",
             {"complete spatial randomness, which keeps only each class's count; it scatters every point "
              "anywhere in the window"},
             makeUniformPlacer},
    NullInfo{NullKind::Antecedent,
             "antecedent",
             Kept::Counts,
             "The first class, and the counts",
             "Antecedent",
             "the antecedent model",
             "Keeps the row class, which came first, where it stands. Scatters the other classes anywhere in "
             "the window.",
             {"the antecedent model, which keeps the row class, which came first, where it stands; it "
              "scatters the other classes anywhere in the window"},
             makeUniformPlacer,
             true},
    NullInfo{NullKind::Heterogeneous,
             "heterogeneous",
             Kept::Density,
             "Where each class is common",
             "Heterogeneous Poisson",
             "the heterogeneous Poisson model",
             "Keeps where each class is common and rare, smoothed by the bandwidth. Scatters its points "
             "accordingly.",
             {"the heterogeneous Poisson model, which keeps where each class is common and rare, smoothed by "
              "the bandwidth; it scatters its points accordingly"},
             makeKernelPlacer,
             false,
             true,
             "Smoothing by the bandwidth flattens the density, so without weighting by intensity this test "
             "often rejects where the density merely varies."},
    NullInfo{NullKind::Thomas,
             "thomas",
             Kept::Clumps,
             "Clumps of the same size",
             "Fitted Thomas",
             "the fitted Thomas model",
             "Keeps the size and strength of each class's clusters. Places new Gaussian clusters anywhere.",
             {"the fitted Thomas model, which keeps the size and strength of each class's clusters; it "
              "places new Gaussian clusters anywhere"},
             makeThomasPlacer,
             false,
             true,
             "The clusters are fitted to the same points that are tested, so p tends to be too large."},
    NullInfo{
        NullKind::Matern,
        "matern",
        Kept::Clumps,
        "Disc-shaped clumps",
        "Fitted Matérn cluster",
        "the fitted Matérn cluster model",
        "Keeps the size and strength of each class's clusters. Places new disc-shaped clusters anywhere.",
        {"the fitted Matérn cluster model, which keeps the size and strength of each class's clusters; it "
         "places new disc-shaped clusters anywhere"},
        makeMaternPlacer,
        false,
        true,
        "The clusters are fitted to the same points that are tested, so p tends to be too large."},
    NullInfo{NullKind::Trend,
             "trend",
             Kept::Density,
             "A trend across the plot",
             "Fitted trend",
             "the fitted log-linear trend",
             "Keeps each class's rise or fall in density across the window. Scatters its points accordingly.",
             {"the fitted log-linear trend, which keeps each class's rise or fall in density across the "
              "window; it scatters its points accordingly"},
             makeTrendPlacer,
             false,
             true,
             "The trend is fitted to the same points that are tested, so p is approximate; density that "
             "varies in any other way counts as pattern."},
    NullInfo{
        NullKind::Covariates,
        "covariates",
        Kept::Density,
        "The response to habitat",
        "Fitted habitat",
        "the habitat model",
        "Keeps how each class's density follows the habitat layers. Scatters its points accordingly.",
        {"a Poisson process whose log intensity was fitted to the habitat layers, for each class by itself"},
        makeHabitatPlacer,
        false,
        true,
        "The habitat model is fitted to the same points that are tested, so p is approximate; habitat that "
        "the layers miss counts as pattern."},
    NullInfo{
        NullKind::CovariatesThomas,
        "covariates-thomas",
        Kept::Clumps,
        "Clumps, and the response to habitat",
        "Fitted habitat and clumps",
        "habitat with clumps",
        "Keeps how each class follows the layers, and the size of its clumps. Places new clumps anywhere.",
        {"a Thomas process thinned by an intensity that was fitted to the habitat layers, for each class by "
         "itself"},
        makeHabitatThomasPlacer,
        false,
        true,
        "The habitat model and the clusters are fitted to the same points that are tested, so p is "
        "approximate."},
    NullInfo{NullKind::Marks,
             "marks",
             Kept::Places,
             "Places and classes",
             "Shuffled marks",
             "shuffled marks",
             "Keeps every location and class. Shuffles the sizes, or other marks, of the second class.",
             {"shuffled marks, which keeps every location and class; it permutes the marks of the "
              "neighbours’ class among its points"}},
};

} // namespace

std::span<const NullInfo> nullModels() {
    return models;
}

const NullInfo& infoOf(NullKind kind) {
    return *std::ranges::find(models, kind, &NullInfo::kind);
}

std::optional<std::string> whyUnavailable(NullKind kind, std::size_t classCount, const Window& window) {
    const NullInfo& info = infoOf(kind);
    if (kind == NullKind::Marks)
        return "Shuffling marks changes only the functions of marks: kmm, km and variogram. Choose one of "
               "them, or another null model.";
    if ((kind == NullKind::RowFixed || kind == NullKind::ColumnFixed) && classCount < 3)
        return std::string(info.phrase) +
               " needs at least three classes: once one class is fixed, two must remain to swap labels. Use "
               "random labelling, or a restriction set that holds only part of a class.";
    if (!info.movesPoints() && classCount < 2)
        return "With one class there are no labels to shuffle. Add a class, or use complete spatial "
               "randomness (CSR).";
    if (kind == NullKind::ToroidalShift && window.shape() != Window::Shape::Rectangle)
        return "A toroidal shift wraps points round the edges of a rectangle, and this window is not one. "
               "Set a rectangular window, or choose another null model.";
    return std::nullopt;
}

} // namespace sympatry
