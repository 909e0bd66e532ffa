#include "app/cli/shared_flags.h"

#include "model/habitat/derived_layer.h"
#include "model/settings/common_settings.h"

namespace sympatry {

std::vector<Flag> readingFlags(Needs data) {
    const std::vector<Flag> ofAnyFile{
        {"layer", "NAME", "the layer, sheet, KML folder or file in a zip to read"},
        {"encoding", "NAME", "the code page of text or a Shapefile, such as windows-1251"},
        {"lonlat", "", "the coordinates are degrees; distances are then in metres"},
        {"planar", "", "take the coordinates as plain distances, whatever the file says"},
        {"unit", "NAME", "the unit of the coordinates, such as m or ft; it converts nothing"},
        {.name = "where",
         .value = "CONDITION",
         .meaning = "only these rows, such as 'dbh>=10 and species in (oak, ash)'; may be repeated",
         .mayRepeat = true}};
    if (data == Needs::Areas)
        return ofAnyFile +
               std::vector<Flag>{{.name = "join",
                                  .value = "FILE",
                                  .meaning = "add the columns of this table",
                                  .namesInput = true},
                                 {"key", "COLUMN[=COLUMN]",
                                  "with --join: the code column in both, or in the layer and in the table"}};
    const std::vector<Flag> columns{
        {"x", "COLUMN", "the x or longitude column"},
        {"y", "COLUMN", "the y or latitude column"},
        {"distance", "COLUMN", "in place of x and y: the distance from the plot's centre"},
        {"azimuth", "COLUMN", "with the distance: degrees clockwise from north"},
        {"decimal", "MARK", "point or comma, for coordinates such as 512.067 that do not show it"},
        {"as-written", "", "keep absences, totals, 0,0 and codes such as -9999, and convert no unit"},
        {"class", "COLUMN", "the class column; or two joined, as genus+species"},
        {"classes-are", "KIND", "species or states; it picks the default null model between classes"},
        {"date-part", "NAME", "year or month: the class is this part of the class column's dates"},
        {"count", "COLUMN", "the number of individuals in each row"},
        {"breaks", "A,B|quantiles:N", "cut the numeric class column, or the second of two, into classes"},
        {"mark", "COLUMN", "the size or other number of each point (default: guessed by name)"},
        {"one-per", "COLUMN",
         "of the rows with the same value, keep the one with the largest mark; or two joined, as "
         "quadrat+tag"},
        {"one-within", "DISTANCE",
         "with --one-per: rows are one plant only where steps this short join them"},
        {.name = "later",
         .value = "FILE",
         .meaning = "a later census, which adds the columns fate, NAME.later and NAME.change",
         .namesInput = true},
        {"census", "COLUMN[=FIRST,LATER]",
         "in place of --later: the column that tells the file's censuses apart"},
        {"id", "COLUMN", "with a later census: the tag of each stem; or two joined, as tag+stem"},
        {"alive", "CONDITION", "with a later census: the living stems (default: all that are listed)"},
        {.name = "covariate",
         .value = "NAME=FILE[:FIELD]",
         .meaning = "a habitat layer: a raster, a table of x, y and values, or polygons; may be repeated",
         .mayRepeat = true,
         .namesInput = true},
        {"categorical", "A,B", "the layers whose numbers stand for categories"},
        {.name = "derive",
         .value = "NAME=HOW:FROM[:A,B]",
         .meaning = "a layer made from a layer, a class or a file; may be repeated",
         .choices = choicesOf(derivationKinds),
         .mayRepeat = true,
         .namesInput = true},
        {"plot", "COLUMN", "the column that tells replicate plots apart; or two joined, as site+plot"},
        {"merge-labels", "", "merge classes that differ only in case, spacing or punctuation"},
        {"pool-below", "N", "pool the classes with fewer points"},
        {"hide-below", "N", "leave out the classes with fewer points"},
        {"coincident", "NAME", "points on one spot: keep (default), drop repeats of a class, or jitter"},
        {"jitter", "RADIUS", "how far jitter may move a point; it draws from --seed"},
        {"unround", "STEP", "move every point at random within the rounding of its coordinates"},
        {"all-layers", "", "read them all, as a class each"}};
    const std::vector<Flag> scope{
        {"keep", "A,B,C", "only these classes, in this order"},
        {.name = "window",
         .value = "AREA",
         .meaning = "X0,Y0,X1,Y1, circle:X,Y,R, outline, hull, estimate, trace:CELL[,gaps], "
                    "a polygon file or a table of corners (default: the file's "
                    "own, or the bounding box)",
         .namesInput = true},
        {.name = "plot-windows",
         .value = "FILE",
         .meaning = "each plot's window: polygons by name, or a table PLOT,xmin,ymin,xmax,ymax or of corners",
         .namesInput = true},
        {"only-plot", "NAME", "this plot alone (default: all, pooled)"},
        {"clip", "", "leave out points outside the window"}};
    return columns + ofAnyFile + scope + seedOption.flags();
}

std::vector<Flag> figureFlags() {
    return {{"figure", "FILE", "write the main figure as .pdf, .svg, .png or .tif"},
            {"width-mm", "W", "the figure's width (default: 180)"},
            {"dpi", "D", "for PNG and TIFF: 300 (default) to 1200"},
            {"greyscale", "", "the figure in greys"},
            {"italics", "", "the names of classes in italics"},
            {"no-title", "", "the figure without its title"},
            {"no-pointwise", "", "the figure without the pointwise band"}};
}

const Flag threadsFlag{"threads", "T", "threads to use (default: all cores); results do not depend on it"};
const Flag saveSimulationsFlag{"save-sims", "FILE", "write every simulated statistic as CSV"};

} // namespace sympatry
