#include "app/cli/options.h"

#include "model/data/numbers.h"
#include "model/io/output_paths.h"
#include "model/io/record_reader.h"
#include "model/messages.h"

namespace sympatry {
namespace {

struct OptionSpec {
    const char* name;
    const char* value;
    const char* meaning;
};

constexpr std::array allOptions{
    OptionSpec{"x", "COLUMN", "the x or longitude column"},
    OptionSpec{"y", "COLUMN", "the y or latitude column"},
    OptionSpec{"distance", "COLUMN", "in place of x and y: the distance from the plot's centre"},
    OptionSpec{"azimuth", "COLUMN", "with the distance: degrees clockwise from north"},
    OptionSpec{"decimal", "MARK", "point or comma, for coordinates such as 512.067 that do not show it"},
    OptionSpec{"as-written", "", "keep absences, totals, 0,0 and codes such as -9999, and convert no unit"},
    OptionSpec{"class", "COLUMN", "the class column; or two joined, as genus+species"},
    OptionSpec{"merge-labels", "", "merge classes that differ only in case, spacing or punctuation"},
    OptionSpec{"pool-below", "N", "pool the classes with fewer points"},
    OptionSpec{"hide-below", "N", "leave out the classes with fewer points"},
    OptionSpec{"coincident", "NAME",
               "points on one spot: keep (default), drop repeats of a class, or jitter"},
    OptionSpec{"jitter", "RADIUS", "how far jitter may move a point; it draws from --seed"},
    OptionSpec{"date-part", "NAME", "year or month: the class is this part of the class column's dates"},
    OptionSpec{"count", "COLUMN", "the number of individuals in each row"},
    OptionSpec{"layer", "NAME", "the layer, sheet, KML folder or file in a zip to read"},
    OptionSpec{"all-layers", "", "read them all, as a class each"},
    OptionSpec{"encoding", "NAME", "the code page of text or a Shapefile, such as windows-1251"},
    OptionSpec{"lonlat", "", "the coordinates are degrees; distances are then in metres"},
    OptionSpec{"planar", "", "take the coordinates as plain distances, whatever the file says"},
    OptionSpec{"keep", "A,B,C", "only these classes, in this order"},
    OptionSpec{"where", "CONDITION",
               "only these rows, such as 'dbh>=10 and species in (oak, ash)'; may be repeated"},
    OptionSpec{"window", "AREA",
               "X0,Y0,X1,Y1, circle:X,Y,R, hull, a polygon file or a table of corners (default: the file's "
               "own, or the bounding box)"},
    OptionSpec{"clip", "", "leave out points outside the window"},
    OptionSpec{
        "null", "NAME",
        "rl, rrl-row, rrl-col, rrl, toroidal, csr, antecedent, heterogeneous, thomas, matern or trend"},
    OptionSpec{"bandwidth", "SIGMA", "with heterogeneous (default: an eighth of the window)"},
    OptionSpec{"restrict", "CONDITION", "with rrl: the rows that keep their label"},
    OptionSpec{"restrict-region", "FILE", "with rrl: polygons in which points keep their label"},
    OptionSpec{"neighbours", "K", "the K nearest neighbours (default: 1; 20 for local)"},
    OptionSpec{"radius", "R", "all neighbours within R"},
    OptionSpec{"function", "NAME", "K, L, g, O, D, G, F or J (default: L)"},
    OptionSpec{"all-pairs", "", "the curve of every ordered pair of classes"},
    OptionSpec{"from", "CLASS", "the class at the centre (default: all points)"},
    OptionSpec{"to", "CLASS", "the class around it (default: the same)"},
    OptionSpec{"r", "A,B,C|MIN:MAX:COUNT", "the distances (default: up to a quarter of the window)"},
    OptionSpec{"correction", "NAME",
               "isotropic, translation, border or none (default: isotropic; border for G, F and J)"},
    OptionSpec{"tail", "NAME", "two-sided (default), lower (closer) or upper (farther)"},
    OptionSpec{"join", "FILE", "add the columns of this table"},
    OptionSpec{"key", "COLUMN[=COLUMN]",
               "with --join: the code column in both, or in the layer and in the table"},
    OptionSpec{"positive", "CONDITION", "the positive units, such as 'rate>2.5' or 'rate>quantile(0.75)'"},
    OptionSpec{"test", "NAME", "either (default), clustering or dispersion"},
    OptionSpec{"centres", "NAME", "centroids (default), or random for a random point in each unit"},
    OptionSpec{"csr-tests", "", "add K and Clark–Evans on centroids, which are invalid for areas"},
    OptionSpec{"model", "NAME", "thomas (default), matern or trend"},
    OptionSpec{"quadrats", "COLUMNSxROWS", "the grid of the trend's χ² test (default: 3x3)"},
    OptionSpec{"responses", "A,B", "numeric columns to compare beside location"},
    OptionSpec{"no-location", "", "compare the responses alone"},
    OptionSpec{"minkowski", "P",
               "the power that combines the parts (default: 2); without responses, that of x, y and z"},
    OptionSpec{"location-power", "P", "the Minkowski power of x, y and z (default: 2)"},
    OptionSpec{"z", "COLUMN", "a third coordinate"},
    OptionSpec{"network", "FILE", "measure along these lines"},
    OptionSpec{"snap", "DISTANCE", "how far a point may lie from the network (default: 5% of its diagonal)"},
    OptionSpec{"strata", "COLUMN", "shuffle only among rows with the same value"},
    OptionSpec{"pairs", "", "also test each pair of groups, and location and responses apart"},
    OptionSpec{"list", "", "list the names and their parameters"},
    OptionSpec{"set", "NAME=VALUE", "a parameter; may be repeated"},
    OptionSpec{"on", "FILE", "the polygons to draw from in place of the grid, or the points to relabel"},
    OptionSpec{"out", "PATH", "where to write"},
    OptionSpec{"sweep", "NAME=MIN:MAX:COUNT",
               "run a range, or a list A,B,C, of a parameter; may be given twice"},
    OptionSpec{"tests", "A,B",
               "nnct, clq, envelope, smrpp, areal or centroids (default: those of the scenario)"},
    OptionSpec{"trials", "N", "data sets for each case (default: 1000, or the preset's)"},
    OptionSpec{"sims", "N", "simulations (default: 999; 2499 for curves; 199 in a study; 0 for none)"},
    OptionSpec{"seed", "S", "the random seed (default: 1)"},
    OptionSpec{"alpha", "A", "the significance level (default: 0.05)"},
    OptionSpec{"threads", "T", "threads to use (default: all cores); results do not depend on it"},
    OptionSpec{"save-sims", "FILE", "write every simulated statistic as CSV"},
    OptionSpec{"figure", "FILE", "write the main figure as .pdf, .svg, .png or .tif"},
    OptionSpec{"width-mm", "W", "the figure's width (default: 180)"},
    OptionSpec{"dpi", "D", "for PNG and TIFF: 300 (default) to 1200"},
    OptionSpec{"greyscale", "", "the figure in greys"},
    OptionSpec{"italics", "", "the names of classes in italics"},
    OptionSpec{"json", "", "print JSON"},
    OptionSpec{"help", "", "print this help"},
};

} // namespace

double optionNumber(const QString& name, const QString& text) {
    const auto number = text.contains(',') ? std::nullopt : parseNumber(text.trimmed().toStdString());
    if (!number)
        refuse(QString("--%1: %2 is not a number. Write it with a decimal point, such as 2.5.")
                   .arg(name, inQuotes(text)));
    return *number;
}

Options::Options(const QString& command, const QStringList& accepted, const QStringList& arguments)
    : m_command(command), m_accepted(accepted + QStringList{"json", "help"}) {
    m_parser.setSingleDashWordOptionMode(QCommandLineParser::ParseAsLongOptions);
    for (const OptionSpec& spec : allOptions)
        if (m_accepted.contains(spec.name))
            m_parser.addOption({spec.name, spec.meaning, spec.value});
    if (!m_parser.parse(QStringList("sympatry") + arguments))
        refuse(m_parser.errorText() + QString(" See sympatry %1 --help.").arg(command));
    for (const QString& name : m_accepted)
        if (m_parser.optionNames().count(name) > 1 && !QStringList{"set", "sweep", "where"}.contains(name))
            refuse(QString("--%1 is given more than once. Give it once.").arg(name));
}

std::optional<QString> Options::text(const QString& name) const {
    return has(name) ? std::optional(m_parser.value(name)) : std::nullopt;
}

std::optional<double> Options::number(const QString& name) const {
    return has(name) ? std::optional(optionNumber(name, *text(name))) : std::nullopt;
}

std::optional<std::uint64_t> Options::count(const QString& name, std::uint64_t least,
                                            std::uint64_t most) const {
    if (!has(name))
        return std::nullopt;
    bool whole = false;
    const std::uint64_t value = text(name)->toULongLong(&whole);
    if (!whole || value < least || value > most)
        refuse(QString("--%1 takes a whole number from %2 to %3, not %4.")
                   .arg(name, QString::number(least), QString::number(most), inQuotes(*text(name))));
    return value;
}

QStringList Options::list(const QString& name) const {
    const std::string line = text(name).value_or("").toStdString();
    RecordReader reader(line, ',');
    if (!reader.next() || reader.hasBrokenQuote())
        refuse(QString("--%1 takes a list separated by commas.").arg(name));
    QStringList items;
    for (const std::string& field : reader.fields())
        items << toQString(field);
    return items;
}

QStringList Options::files() const {
    if (m_parser.positionalArguments().isEmpty())
        refuse(
            QString("%1 reads a file, but was given none. Use: sympatry %1 FILE [OPTIONS]").arg(m_command));
    return m_parser.positionalArguments();
}

std::size_t Options::indexAmong(const QString& name, const QStringList& ids) const {
    const qsizetype index = ids.indexOf(*text(name));
    if (index < 0)
        refuse(QString("--%1 has no choice %2. The choices are %3.")
                   .arg(name, inQuotes(*text(name)), listed(ids)));
    return static_cast<std::size_t>(index);
}

void Options::exclude(const QString& one, const QString& other) const {
    if (has(one) && has(other))
        refuse(QString("--%1 and --%2 exclude each other. Give one of them.").arg(one, other));
}

QString Options::help() const {
    QString help;
    for (const OptionSpec& spec : allOptions)
        if (m_accepted.contains(spec.name))
            help +=
                QString("  --%1 %2").arg(spec.name, spec.value).leftJustified(30) + " " + spec.meaning + "\n";
    return help;
}

void Options::requireSafeOutputs(const QStringList& names) const {
    QStringList inputs = arguments();
    for (const QString option : {"on", "join", "network", "window", "restrict-region"})
        inputs << texts(option);
    QStringList earlier;
    for (const QString& name : names) {
        if (!has(name))
            continue;
        requireApartFrom(*text(name), inputs);
        requireWritable(*text(name));
        for (const QString& other : earlier)
            if (isSameFile(*text(name), *text(other)))
                refuse(
                    QString(
                        "--%1 and --%2 name the same file, so one would overwrite the other. Give each its "
                        "own name.")
                        .arg(other, name));
        earlier << name;
    }
}

} // namespace sympatry
