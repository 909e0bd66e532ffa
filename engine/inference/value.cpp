#include "engine/inference/value.h"

namespace sympatry {

std::string_view explain(Undefined reason) {
    switch (reason) {
    case Undefined::NoSimulations:
        return "It needs simulations, and too few have run.";
    case Undefined::FixedDiagonal:
        return "This null model holds the class in place, so its count with itself cannot change.";
    case Undefined::NothingExpected:
        return "The null model expects no such neighbours at all.";
    case Undefined::NoVariance:
        return "It does not vary under this null model.";
    case Undefined::NoOdds:
        return "None, or all, of the neighbours are of this class, so there are no odds to compare.";
    case Undefined::SeparateNulls:
        return "This null model fixes a different class for each row or column, so it gives no one table "
               "to test as a whole.";
    case Undefined::NoExactCovariance:
        return "It needs the exact covariance, which is not known under this null model.";
    case Undefined::GivenLocations:
        return "This test takes the observed locations as given, and these simulations move them. Random "
               "labelling gives its Monte Carlo p.";
    case Undefined::NoNeighbours:
        return "No unit touches another, and this test compares units that touch.";
    case Undefined::NeedsFreeShuffle:
        return "The normal approximation holds only when every unit is shuffled. Use the Monte Carlo p.";
    case Undefined::UnfinishedEnumeration:
        return "The labellings are being listed in order, so only the whole list gives a p.";
    case Undefined::TooManyRestricted:
        return "With more than 600 classes, of which over 100 have points in the restriction set, this test "
               "is too large to form. Switch some classes off.";
    case Undefined::TooManyClasses:
        return "With more than 60 classes this test is too large to form. Switch some classes off.";
    }
    return {};
}

} // namespace sympatry
