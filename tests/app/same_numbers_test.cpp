// Every analysis, with none of its settings at the default, gives the same numbers in the window, on the
// command line and from a saved project.
#include "app/cli/command_line.h"
#include "model/analyses/compare/null_comparison.h"
#include "model/io/files.h"
#include "model/project/rerun.h"
#include "model/settings/habitat_settings.h"
#include "tests/support/window_driver.h"
#include "views/charts/heat_view.h"
#include "views/panes/table_pane.h"

#include <QCheckBox>
#include <QJsonDocument>
#include <QProcess>
#include <QToolButton>

#include <set>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

QJsonObject printedBy(const QString& command, const QString& file) {
    QString printed;
    QString complaints;
    QTextStream out(&printed);
    QTextStream errors(&complaints);
    if (runCommandLine(QProcess::splitCommand(command) << file << "--json", {out, errors}) != 0)
        qFatal("%s: %s", qPrintable(command), qPrintable(complaints));
    QJsonObject json = QJsonDocument::fromJson(printed.toUtf8()).object();
    json.remove("warnings");
    return json;
}

/// The settings that some trial has taken from their default, by analysis.
std::set<std::pair<std::string, const Setting*>> changed;

class Trial : public WindowDriver {
public:
    explicit Trial(const QString& example, const QString& page) : m_file(examplePath(example)) {
        if (!open(m_file))
            qFatal("%s did not open", qPrintable(example));
        type(find("Random seed: the same seed gives the same result"), "7");
        type(find("Significance level"), "0.1");
        type(find("Simulations for the matrix and other tests"), "39");
        type(find("Simulations for curves"), "59");
        trigger(page);
    }

    void keep(const QStringList& classes) {
        window.document().edit("", [&](Settings& settings) { settings.scope.classes = classes; });
    }
    void setRange(const QString& first, const QString& last, const QString& steps) const {
        type(find("Longest distance"), last);
        type(find("Shortest distance"), first);
        type(find("steps"), steps);
    }

    /// Whether the window's result of this id equals the command's, or its part `key`, and a rerun project's.
    void verify(const std::string& id, const QString& command, const QString& key = {}) {
        QVERIFY(settle() && eventually([&] {
                    return window.history().rowCount() > 0 && window.analyses().finished() &&
                           window.history().at(0).isSameAs(*window.analyses().finished());
                }));
        Project project = window.keeper().project();
        project.results = {window.history().at(0)};
        const QJsonObject inWindow = QJsonDocument::fromJson(project.results[0].numbers.at(id)).object();

        QJsonObject printed = printedBy(command + " --seed 7 --alpha 0.1", m_file);
        if (id == "plot-groups")
            printed = {{key, printed[key]}, {"groups", printed["groups"]}};
        else if (!key.isEmpty())
            printed = {{key, printed[key]}};
        else if (id == "mrpp")
            printed.remove("pairs");
        QStringList names = printed.keys() + inWindow.keys();
        // Side by side, the tables are each other's checks, so none of them is graded.
        if (window.document().page() == comparePage)
            names.removeIf([](const QString& name) { return name == "grade" || name == "verdict"; });
        for (const QString& name : std::as_const(names))
            QVERIFY2(printed.value(name) == inWindow.value(name),
                     qPrintable(command + " differs in " + name));
        noteChangedSettings(id);

        saveProject(project, folder.filePath("a.sympatry"));
        const std::vector<Rerun> reruns = rerun(readProject(folder.filePath("a.sympatry")));
        const auto again = std::ranges::find(reruns, "01-" + toQString(id), &Rerun::name);
        QVERIFY(again != reruns.end() && again->result);
        QCOMPARE(again->result->json(), inWindow);
    }

private:
    void noteChangedSettings(const std::string& id) {
        for (const Setting* setting :
             (*std::ranges::find(registry().analyses, id, &Analysis::id))->settings) {
            Settings alone;
            setting->copy(settings(), alone);
            if (alone != Settings())
                changed.emplace(id, dynamic_cast<const HabitatSetting*>(setting) ? &habitatSetting : setting);
        }
    }

    QString m_file;
};

} // namespace

class SameNumbersTest : public QObject {
    Q_OBJECT

private slots:
    void neighbours() {
        Trial user("hyytiala.csv", "Neighbours");
        user.keep({"rowan", "pine", "birch"});
        user.chooseNull(NullKind::ColumnFixed);
        user.type(user.find("Number of neighbours"), "3");
        const QString options = " --keep rowan,pine,birch --neighbours 3 --sims 39";
        user.verify("nnct", "nnct --null rrl-col" + options);
        user.window.document().setFocus({"rowan", "pine"});
        user.trigger("False Alarms?");
        user.type(user.find("Data sets"), "5");
        user.verify("nnct-false-alarms",
                    "nnct --null rrl-col --from rowan --to pine --false-alarms 5" + options, "false_alarms");
        user.dialog()->accept();
        user.trigger("Compare nulls");
        for (const std::string null : {"toroidal", "rl", "rrl-row", "rrl-col"})
            user.verify("nnct-" + null, "nnct --null " + toQString(null) + options);
        const QJsonObject compared = printedBy("compare" + options, examplePath("hyytiala.csv"));
        QCOMPARE(compared["nulls"]["rrl-row"].toObject(),
                 printedBy("nnct --null rrl-row" + options, examplePath("hyytiala.csv")));
    }

    void distances() {
        Trial user("hyytiala.csv", "Distances");
        user.chooseNull(NullKind::Heterogeneous);
        user.type(user.find("Bandwidth"), "4");
        user.choose("From", "birch");
        user.choose("to", "pine");
        user.choose("Function", "g: Pair correlation");
        user.choose("Edges", "translation");
        user.choose("Clark–Evans test", "Farther (upper tail)");
        user.setRange("0.5", "3", "6");
        user.type(user.find("Kernel ±"), "0.7");
        const QString null = " --null heterogeneous --bandwidth 4";
        const QString curve = "curve --function g --correction translation --r 0.5:3:6 --sims 59 --intensity "
                              "kernel --kernel-width 0.7" +
                              null;
        user.verify("curve", curve + " --from birch --to pine");
        user.verify("clark-evans", "clark-evans --from birch --to pine --tail upper --sims 39" + null);
        user.trigger("False Alarms?");
        user.type(user.find("Data sets"), "5");
        user.verify("curve-false-alarms", curve + " --from birch --to pine --false-alarms 5", "false_alarms");
        user.verify("clark-evans-false-alarms",
                    "clark-evans --from birch --to pine --tail upper --sims 39 --false-alarms 5" + null,
                    "false_alarms");
        user.dialog()->accept();
        user.trigger("All pairs");
        user.chooseNull(NullKind::Heterogeneous);
        user.verify("all-pairs", curve + " --all-pairs");
        user.trigger("Density");
        user.verify("density", "density --from birch --bandwidth 4");
    }

    void fit() {
        Trial user("hyytiala.csv", "Fit");
        user.choose("Class", "rowan");
        user.choose("Model", "Log-linear trend");
        user.type(user.find("Quadrats across"), "2");
        user.type(user.find("and up"), "4");
        user.verify("fit", "fit --from rowan --model trend --quadrats 2x4");
        user.choose("Check by", "L");
        user.verify("fit-check", "curve --from rowan --null trend --function L --sims 39");
    }

    void sizesAndFates() {
        Trial user("longleaf.csv", "Sizes");
        user.choose("Mark", "dbh");
        user.choose("Function", "Neighbours’ mean mark");
        user.choose("Edges", "translation");
        user.type(user.find("Kernel ±"), "3");
        user.setRange("2", "20", "4");
        const QString options = " --correction translation --kernel-width 3 --r 2:20:4 --sims 59";
        user.verify("sizes", "curve --mark dbh --function km" + options);

        Trial other("hyytiala.csv", "Fates");
        other.choose("Function", "Share near a third class");
        other.choose("From", "pine");
        other.choose("to", "birch");
        other.choose("Edges", "translation");
        other.type(other.find("Kernel ±"), "3");
        other.setRange("2", "8", "4");
        other.verify("fates", "curve --function share --from pine --to birch" +
                                  QString(options).replace(":20:", ":8:"));
    }

    void habitat() {
        Trial user("hyytiala.csv", "Table");
        QByteArray cells = "ncols 10\nnrows 10\nxllcorner 0\nyllcorner 0\ncellsize 2\n";
        for (int i = 0; i < 100; ++i)
            cells += QByteArray::number(i * i % 7) + ' ';
        const QString path = user.folder.filePath("wet.asc");
        writeFile(path, cells);
        user.window.opener().open(path);
        QDialog* dialog = user.dialog();
        QVERIFY(eventually([&] { return user.find<QLineEdit>("Name", dialog)->text() == "wet"; }));
        user.press(dialog, QDialogButtonBox::Ok);
        QVERIFY(eventually([&] { return user.settings()[shownLayer] == "wet"; }));
        user.trigger("Habitat");
        user.trigger("Derive a Layer…");
        user.choose("Make", "Three categories of equal area");
        user.press(user.dialog(), QDialogButtonBox::Ok);
        QVERIFY(eventually([&] { return user.settings()[shownLayer] == "wet_zone"; }));
        const auto tick = [&](const QString& entry) {
            QMenu* menu = user.find<QToolButton>("Layers")->menu();
            emit menu->aboutToShow();
            for (QAction* action : menu->actions())
                if (action->text() == entry)
                    action->trigger();
        };
        tick("wet");
        user.choose("Class", "pine");
        const QString layers =
            QString(" --covariate \"wet=%1\" --derive wet_zone=thirds:wet --use ").arg(path);
        user.verify("habitat", "habitat --from pine --sims 39" + layers + "wet_zone");
        user.choose("Test by", "Torus translation (Harms)");
        user.find<QCheckBox>("Every class")->click();
        user.type(user.find("Min. points"), "10");
        user.verify("habitat", "habitat --each-class --min-count 10 --null harms" + layers + "wet_zone");
        auto* heat = user.find<HeatView>("Heat map");
        QTest::mouseClick(heat->viewport(), Qt::LeftButton, {}, heat->rectOf({0, 1}).center().toPoint());
        QCOMPARE(user.settings().focus.from, "birch");
        VERIFY_CONTAINS(user.plot("habitat").plot().title, "wet_zone, birch");

        user.trigger("Fit");
        user.choose("Class", "rowan");
        user.choose("Model", "Habitat model");
        user.choose("Map", "residuals");
        tick("wet");
        tick("wet_zone");
        tick("With Squares, for a Best Value");
        user.verify("fit", "fit --from rowan --model covariates --squares" + layers + "wet");
        user.choose("Model", "Thomas process");
        user.choose("Density", "follows the layers");
        user.verify("fit",
                    "fit --from rowan --model thomas --intensity covariates --squares" + layers + "wet");
        user.choose("Density", "uneven: weight by it");
        user.type(user.find("Bandwidth"), "6");
        user.verify("fit", "fit --from rowan --model thomas --intensity kernel --bandwidth 6");
    }

    void everyClass() {
        Trial user("hyytiala.csv", "Each class");
        user.chooseNull(NullKind::Csr);
        user.type(user.find("Min. points"), "10");
        user.verify("each-class", "curve --each-class --min-count 10 --sims 59");
        auto* heat = user.find<HeatView>("Heat map");
        QTest::mouseClick(heat->viewport(), Qt::LeftButton, {}, heat->rectOf({2, 5}).center().toPoint());
        QCOMPARE(user.settings().focus.from, heat->table()->rows[2]);
        VERIFY_CONTAINS(user.plot("each-class").plot().title, heat->table()->rows[2]);
        user.trigger("Fit");
        user.find<QCheckBox>("Every class")->click();
        user.verify("fit", "fit --each-class --min-count 10");

        Trial other("longleaf.csv", "Each class");
        other.choose("Of", "sizes: mean");
        other.verify("each-class", "curve --each-class --function km --sims 59");
    }

    void plots() {
        Trial user("pyramidal.csv", "Table");
        user.trigger("Columns…");
        user.choose("plot", "subject");
        user.choose("class", "(none)");
        user.press(user.dialog(), QDialogButtonBox::Ok);
        QVERIFY(eventually([&] { return user.window.document().data()->plots.names.size() == 31; }));
        user.trigger("Distances");
        user.chooseNull(NullKind::Csr);
        user.setRange("0.05", "0.15", "3");
        const QString command =
            "curve --plot subject --window 0,0,1,1 --from \"all points\" --r 0.05:0.15:3 --sims 59";
        user.verify("curve", command);
        QVERIFY(user.find<TablePane>("Each Plot")->table().rows.size() > 25 &&
                user.map().scene().facetCount() == 31);
        user.trigger("Plots");
        user.choose("Groups", "group");
        user.verify("plot-groups", command + " --plot-group group", "between_groups");
    }

    void localQuotients() {
        Trial user("hyytiala.csv", "Where?");
        user.choose("From", "birch");
        user.choose("to", "pine");
        user.choose("Neighbourhood", "Within");
        user.type(user.find("Radius"), "2.5");
        user.verify("local", "local --from birch --to pine --radius 2.5");
    }

    void groupsOnAPlane() {
        QTemporaryDir files;
        QByteArray text = "x,y,species,height,mass,block\n";
        for (int i = 0; i < 36; ++i)
            text += QString("%1,%2,s%3,%4,%5,b%6\n")
                        .arg(i * 7 % 31)
                        .arg(i * 11 % 29)
                        .arg(i % 3)
                        .arg(i * 5 % 13)
                        .arg(i * i % 17)
                        .arg(i % 2)
                        .toUtf8();
        writeFile(files.filePath("a.csv"), text);
        Trial user(QDir(examplePath("")).relativeFilePath(files.filePath("a.csv")), "Groups");
        user.choose("z", "height");
        user.type(user.find("Power of location"), "1.5");
        user.trigger("mass");
        user.type(user.find("Power"), "3");
        user.choose("Shuffle within", "block");
        user.find<QCheckBox>("Test each pair, and each part of the distance")->click();
        const QString command = "mrpp --z height --location-power 1.5 --responses mass --minkowski 3 "
                                "--strata block --pairs --sims 39";
        user.verify("mrpp", command);
        user.verify("mrpp-pairs", command, "pairs");
        user.choose("Location", "not used");
        user.verify("mrpp", "mrpp --no-location --responses mass --minkowski 3 --strata block --sims 39");
        user.trigger("Neighbours");
        user.choose("within", "block");
        user.choose("Neighbourhood", "Thiessen");
        user.verify("nnct", "nnct --strata block --thiessen --sims 39");
    }

    void groupsOnANetwork() {
        Trial user("dendrite.csv", "Groups");
        const QString network = examplePath("dendrite-network.gpkg");
        auto* location = user.find<QComboBox>("Location");
        emit location->activated(location->findText("along a network…"));
        user.answerFileDialog(network);
        QVERIFY(eventually([&] { return user.find("Longest snap")->isVisible(); }));
        user.type(user.find("Longest snap"), "2");
        user.verify("mrpp", "mrpp --snap 2 --sims 39 --network \"" + network + '"');
    }

    void areas() {
        Trial user("carolina.gpkg", "Areas");
        user.choose("Test for", "Dispersion");
        user.choose("Discs on", "Random points");
        user.find<QCheckBox>("Add K and Clark–Evans on centroids")->click();
        user.setRange("30000", "90000", "3");
        user.choose("Positive", "sids_rate");
        user.type(user.find<QComboBox>("Value")->lineEdit(), "2.5");
        QVERIFY(eventually([&] {
            return user.window.history().rowCount() > 0 && user.window.history().at(0).title.endsWith("2.5");
        }));
        user.verify("areal", "areal --positive sids_rate>2.5 --test dispersion --centres random --csr-tests "
                             "--r 30000:90000:3 --sims 39");
    }

    // Runs last. A new analysis or setting fails here until a trial above changes it.
    void noSettingIsLeftUntried() {
        for (const Analysis* analysis : registry().analyses)
            QVERIFY2(std::ranges::count(changed, analysis->id, [](const auto& each) { return each.first; }) >
                         0,
                     analysis->id.c_str());
        for (const Analysis* analysis : registry().analyses)
            for (const Setting* setting : analysis->settings)
                QVERIFY2(std::ranges::count(changed,
                                            dynamic_cast<const HabitatSetting*>(setting) ? &habitatSetting
                                                                                         : setting,
                                            [](const auto& each) { return each.second; }) > 0,
                         setting->names().key);
    }
};

QTEST_MAIN(SameNumbersTest)
#include "same_numbers_test.moc"
