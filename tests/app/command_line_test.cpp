#include "app/cli/command_line.h"
#include "model/io/files.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QProcess>
#include <QTemporaryDir>
#include <QXmlStreamReader>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

struct Outcome {
    int status = 0;
    QString out;
    QString errors;

    QJsonObject json() const { return QJsonDocument::fromJson(out.toUtf8()).object(); }
};

Outcome run(const QString& command) {
    Outcome outcome;
    QTextStream out(&outcome.out);
    QTextStream errors(&outcome.errors);
    outcome.status = runCommandLine(QProcess::splitCommand(command), {out, errors});
    return outcome;
}

void verifyValue(const QJsonValue& actual, const QJsonValue& expected, const QJsonObject& check) {
    QCOMPARE(actual.type(), expected.type());
    if (expected.isArray()) {
        QCOMPARE(actual.toArray().size(), expected.toArray().size());
        for (qsizetype i = 0; i < expected.toArray().size(); ++i)
            verifyValue(actual[i], expected[i], check);
    } else if (expected.isDouble()) {
        VERIFY_NEAR(actual.toDouble(), expected.toDouble(),
                    check["absolute"].toDouble(
                        check["relative"].toDouble(1e-6) * std::abs(expected.toDouble()) + 1e-12));
    } else {
        QCOMPARE(actual, expected);
    }
}

} // namespace

class CommandLineTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        qputenv("SYMPATRY_SOURCE",
                QDir(qEnvironmentVariable("SYMPATRY_SOURCE", ".")).absolutePath().toUtf8());
        QVERIFY(QDir::setCurrent(examplePath("")));
    }

    void matchesIndependentValues_data() {
        QTest::addColumn<QJsonObject>("reference");
        for (const auto& entry : QJsonDocument::fromJson(readFile("../../tests/data/reference.json")).array())
            QTest::newRow(qPrintable(entry.toObject()["name"].toString())) << entry.toObject();
    }

    void matchesIndependentValues() {
        QFETCH(const QJsonObject, reference);
        const Outcome outcome = run(reference["command"].toString() + " --json");
        QVERIFY2(outcome.status == 0, qPrintable(outcome.errors));
        for (const auto& entry : reference["checks"].toArray()) {
            const QJsonObject check = entry.toObject();
            QJsonValue actual = outcome.json();
            for (const QString& key : check["key"].toString().split('.'))
                actual = actual.toObject().value(key);
            if (check.contains("value"))
                verifyValue(actual, check["value"], check);
            else
                QVERIFY(actual.isDouble() && actual.toDouble() < check["below"].toDouble());
        }
    }

    void badInputExitsWithTwoAndSaysWhy_data() {
        QTest::addColumn<QString>("message");
        const auto row = [](const char* command, const QString& message) {
            QTest::newRow(command) << message;
        };
        row("nnct nowhere.csv", "no file nowhere.csv");
        row("nnct", "reads a file");
        row("nnnct lansing.csv", "not a command");
        row("nnct lansing.csv --function K", "Unknown option");
        row("nnct lansing.csv --class specie", "x, y and species");
        row("nnct lansing.csv --keep maple", "one class");
        row("nnct lansing.csv --keep maple,elm", "no class “elm”");
        row("nnct urkiola.csv --null rrl-row", "three classes");
        row("curve urkiola.csv --from birch --to oak --null rrl-col", "three classes");
        row("nnct urkiola.csv --restrict species=oak", "nothing to shuffle");
        row("nnct urkiola.csv --restrict x<0", "holds none");
        row("nnct urkiola.csv --null rrl", "--restrict");
        row("nnct urkiola.csv --null toroidal --restrict x<50", "no other null");
        row("nnct hyytiala.csv --neighbours 168", "only 168 points");
        row("nnct hyytiala.csv --neighbours 2 --radius 1", "exclude");
        row("nnct hyytiala.csv --radius 0.00001", "larger radius");
        row("nnct hyytiala.csv --window 0,0,20,10", "lie outside the window (first: hyytiala.csv, line 2)");
        row("nnct hyytiala.csv --window 0,0,20", "four numbers");
        row("nnct hyytiala.csv --sims -1", "whole number");
        row("nnct hyytiala.csv --alpha 5", "--alpha");
        row("curve hyytiala.csv --to pine", "--from");
        row("curve hyytiala.csv --r 0:5", "MIN:MAX:COUNT");
        row("curve hyytiala.csv --function D", "two different classes");
        row("curve hyytiala.csv --from pine --to rowan --window hull --null toroidal", "rectangle");
        row("curve hyytiala.csv --window circle:10,10,0", "radius");
        row("fit hyytiala.csv --from aspen", "aspen");
        row("local hyytiala.csv", "--from");
        row("areal carolina.gpkg", "--positive");
        row("areal carolina.gpkg --positive sids_rate>99", "No unit is positive");
        row("areal carolina.gpkg --positive sids_rate>=0", "Every unit is positive");
        row("areal carolina.gpkg --positive sids_rate>2 --restrict sids_rate>2", "nothing to shuffle");
        row("areal lansing.csv --positive x>2", "holds points");
        row("curve carolina.gpkg", "holds polygons");
    }

    void badInputExitsWithTwoAndSaysWhy() {
        QFETCH(const QString, message);
        const Outcome outcome = run(QTest::currentDataTag());
        QCOMPARE(outcome.status, 2);
        QVERIFY(outcome.out.isEmpty());
        VERIFY_CONTAINS(outcome.errors, message);
    }

    void twoClassesTakeAPartialRestrictionSet() {
        const Outcome outcome = run("nnct urkiola.csv --null rrl --restrict x<100 --sims 99");
        QCOMPARE(outcome.status, 0);
        VERIFY_CONTAINS(outcome.out, "under rRL with the restriction set, 99 simulations");
    }

    void infoSaysHowTheFileWasRead() {
        const QJsonObject all = run("info lansing.csv --json").json();
        QCOMPARE(all["points"], 2251);
        QCOMPARE(all["coincident"], 1);
        QCOMPARE(all["class_column"], "species");
        VERIFY_CONTAINS(all["warnings"][0].toString(), "bounding box");
        const QJsonObject clipped = run("info lansing.csv --window 0,0,924,462 --clip --json").json();
        QCOMPARE(clipped["area"], 924 * 462);
        QCOMPARE(clipped["counts"], run("info lansing.csv --where y<=462 --json").json()["counts"]);
    }

    void theUnitIsNamedButNotForDegrees() {
        QCOMPARE(run("info lansing.csv --unit feet --json").json()["unit"], "ft");
        VERIFY_CONTAINS(run("info birds.csv --unit km").errors, "--planar");
        VERIFY_CONTAINS(run("info lansing.csv --unit degrees").errors, "--lonlat");
    }

    void keysTakeTwoColumnsOrADistance() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("a.csv"), "site,plot,tag,x,y,dbh\na,1,1,0,0,3\na,1,1,1,0,4\na,2,1,50,50,5\n"
                                            "b,1,1,90,20,6\n");
        const QString info = "info --json \"" + folder.filePath("a.csv") + "\" ";
        QCOMPARE(run(info + "--one-per tag").json()["points"], 1);
        QCOMPARE(run(info + "--one-per site+tag").json()["points"], 2);
        QCOMPARE(run(info + "--one-per tag --one-within 1").json()["points"], 3);
        QCOMPARE(run(info + "--one-per tag --plot site+plot --window 0,0,100,100").json()["points"], 3);
        VERIFY_CONTAINS(run(info + "--one-within 2").errors, "--one-per");
        VERIFY_CONTAINS(run(info + "--one-per tag+stem").errors, "“stem”");
    }

    void aMostlyEmptyWindowIsWarnedOf() {
        VERIFY_CONTAINS(run("curve hyytiala.csv --window 0,0,80,20 --sims 0").errors, "cover only about");
        QVERIFY(run("curve hyytiala.csv --window 0,0,20,20 --sims 0").errors.isEmpty());
    }

    void aQuantileTakesItsShareOfTheUnits() {
        QCOMPARE(run("areal carolina.gpkg --positive sids_rate>quantile(0.75) --sims 0 --json")
                     .json()["positives"],
                 25);
    }

    void generatedDataCanBeAnalysed() {
        const QTemporaryDir folder;
        const QString points = '"' + folder.filePath("points.csv") + '"';
        const QString cells = '"' + folder.filePath("cells.gpkg") + '"';
        QCOMPARE(run("generate classes --set n3=7 --set classes=3 --set process2=ssi --out " + points).status,
                 0);
        QCOMPARE(run("info --json " + points).json()["counts"], (QJsonArray{100, 100, 7}));
        QCOMPARE(run("generate areal-grid-C8 --on carolina.gpkg --out " + cells).status, 0);
        QCOMPARE(run("areal --json --sims 0 --positive generated=1 " + cells).json()["positives"], 10);
        VERIFY_CONTAINS(run("study --list").out, "self-table2");
    }

    void outputsAreCheckedBeforeTheRunAndSpareTheInputs() {
        const QTemporaryDir folder;
        const auto in = [&](const char* name) { return " \"" + folder.filePath(name) + "\" "; };
        for (const char* name : {"trees.shp", "trees.DBF", "cells.mif"})
            writeFile(folder.filePath(name), "not even readable");
        QVERIFY(QFile::link(folder.filePath("trees.DBF"), folder.filePath("link.csv")));
        const QString nnct = "nnct" + in("trees.shp");
        for (const auto& [command, message] : QList<std::pair<QString, QString>>{
                 {nnct + "--save-sims" + in("trees.DBF"), "belongs to the data file trees.shp"},
                 {nnct + "--save-sims" + in("link.csv"), "belongs to the data file trees.shp"},
                 {"nnct lansing.csv --window" + in("cells.mif") + "--save-sims" + in("cells.mid"),
                  "cells.mif"},
                 {nnct + "--save-sims" + in("a.pdf") + "--figure" + in("./a.pdf"), "name the same file"},
                 {nnct + "--figure" + in("missing/a.pdf"), "There is no folder"},
                 {nnct + "--save-sims" + in("sims.xlsx"), "ending .csv"},
                 {"generate classes --out" + in("x.shp"), "ending .gpkg or .csv"},
                 {"run none.sympatry --out" + in("trees.shp/results"), "is a file"}}) {
            const Outcome outcome = run(command);
            QCOMPARE(outcome.status, 2);
            VERIFY_CONTAINS(outcome.errors, message);
        }
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files).size(), 4);
    }

    void roomIsCheckedBeforeATableIsPrepared() {
        const QTemporaryDir folder;
        QByteArray text = "x,y,species\n";
        for (int i = 0; i < 2000; ++i)
            text += QString("%1,%2,s%1\n").arg(i).arg(i % 45).toUtf8();
        writeFile(folder.filePath("many.csv"), text);
        // Preparing would fail on this radius, with another message.
        VERIFY_CONTAINS(run("nnct --radius 0.01 \"" + folder.filePath("many.csv") + '"').errors,
                        "at most 62");
    }

    void aControlCharacterLeavesAnSvgWellFormed() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("a.csv"), readFile("hyytiala.csv").replace("pine", "pi\x0bne\x01"));
        QCOMPARE(run(QString(R"(info "%1/a.csv" --figure "%1/a.svg")").arg(folder.path())).status, 0);
        QXmlStreamReader xml(readFile(folder.filePath("a.svg")));
        QString text;
        while (!xml.atEnd())
            if (xml.readNext() == QXmlStreamReader::Characters)
                text += xml.text();
        QVERIFY2(!xml.hasError(), qPrintable(xml.errorString()));
        QVERIFY(text.contains("pi\ufffdne"));
    }

    void savedSimulationsGiveTheReportedMean() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("sims.csv");
        const Outcome outcome = run("curve hyytiala.csv --r 1,2 --sims 5 --json --save-sims \"" + path + '"');
        const QByteArrayList lines = readFile(path).trimmed().split('\n');
        QCOMPARE(lines.front(), "simulation,1,2");
        double sum = 0;
        for (const QByteArray& line : lines.sliced(1))
            sum += line.split(',').back().toDouble();
        VERIFY_NEAR(sum / 5, outcome.json()["mean"].toArray()[1].toDouble(), 1e-14);
    }
};

QTEST_MAIN(CommandLineTest)
#include "command_line_test.moc"
