#include "views/dialogs/window_dialog.h"

#include "engine/geometry/found_outline.h"
#include "engine/geometry/traced_window.h"
#include "model/document/document.h"
#include "model/format.h"
#include "model/io/region_file.h"
#include "model/messages.h"
#include "model/run/scope.h"
#include "views/dialogs/row_dialogs.h"
#include "views/dialogs/window_preview.h"
#include "views/style/number_fields.h"
#include "views/style/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace sympatry {

WindowDialog::WindowDialog(QWidget* parent, Document& document)
    : FormDialog(parent, "Window",
                 "The window is the area that was searched for points. Edge corrections, and every null "
                 "model that moves points, depend on it."),
      m_document(document), m_shape(new QComboBox), m_fields(new QStackedWidget), m_path(new QLineEdit),
      m_clip(new QCheckBox("&Clip: leave out the points outside the window")) {
    const ScopeSettings& scope = document.settings().scope;
    const MapFrame& frame = document.data()->frame;
    const auto window = windowOf(*document.data(), scope);
    const Box box = scope.window ? boundsInFile(*window, frame) : document.data()->boundsInFile;
    const bool isCircle = window->shape() == Window::Shape::Circle;
    const Point centre = frame.toFile(window->bounds().centre());

    m_shape->setObjectName("shape");
    m_shape->addItems({"Bounding box of the points", "Rectangle", "Circle", "Found outline",
                       "Convex hull of the points", "Estimated from the points", "Traced from grid squares",
                       "Polygons from a file", "Draw it on the map"});
    addFields()->addRow(plainLabel("The smallest rectangle that holds all the points."));
    addNumbers(m_edges,
               frame.projection ? QStringList{"&West (°)", "&East (°)", "&South (°)", "&North (°)"}
                                : QStringList{"&Left", "&Right", "&Bottom", "&Top"},
               std::array{box.low.x, box.high.x, box.low.y, box.high.y});
    addNumbers(m_circle,
               frame.projection ? QStringList{"&Longitude (°)", "L&atitude (°)", "Ra&dius (m)"}
                                : QStringList{"Centre &x", "Centre &y", "Ra&dius"},
               std::array{rounded(centre.x, 12), rounded(centre.y, 12),
                          rounded(isCircle ? window->radius() : window->shorterSide() / 2, 12)});
    addFields()->addRow(
        plainLabel("The edge of the points, with its steps and notches, for a plot whose edge "
                   "is not known. Check that nobody searched the ground that it leaves out."));
    addFields()->addRow(
        plainLabel("A band stretched round all the points. It is smaller than the area searched, which makes "
                   "the points seem too evenly spaced. The found outline is better."));
    addFields()->addRow(plainLabel("The convex hull, enlarged by as much as it is likely to have missed. For "
                                   "a round, turned or other convex plot whose edge is not known."));
    addTraceFields(usualTraceCell(document.data()->pattern.points));
    addFileField();
    addFields()->addRow(plainLabel("Press OK, click the corners on the map, and then press Enter. Points "
                                   "outside the outline are left out."));
    if (window->shape() == Window::Shape::Polygon) {
        m_shape->addItem("The present polygon");
        addFields()->addRow(plainLabel("Keeps the outline as it is."));
    }
    for (const Shape shape : {Shape::Outline, Shape::Hull, Shape::Estimate, Shape::Trace, Shape::Drawn})
        setUnavailable(m_shape, static_cast<int>(shape),
                       document.data()->plots.isEmpty() ? "" : "This cannot serve several plots.");
    connect(m_shape, &QComboBox::currentIndexChanged, m_fields, &QStackedWidget::setCurrentIndex);
    const Shape simple = isCircle ? Shape::Circle : Shape::Rectangle;
    m_shape->setCurrentIndex(
        static_cast<int>(window->shape() == Window::Shape::Polygon ? Shape::Current : simple));

    form()->addRow("S&hape", m_shape);
    form()->addRow(m_fields);
    auto* picture = new WindowPreview;
    form()->addRow(picture);
    form()->addRow(m_clip);
    const auto preview = [this, picture] { picture->preview(m_document.data(), windowMaker()); };
    connect(m_shape, &QComboBox::currentIndexChanged, this, preview);
    connect(m_path, &QLineEdit::textChanged, this, preview);
    connect(m_keepsGaps, &QCheckBox::toggled, this, preview);
    for (QDoubleSpinBox* field : findChildren<QDoubleSpinBox*>())
        connect(field, &QDoubleSpinBox::valueChanged, this, preview);
    preview();
    m_clip->setObjectName("clip");
    m_clip->setChecked(scope.clip);
    connect(this, &FormDialog::submitted, this, &WindowDialog::submit);
}

WindowDialog::Shape WindowDialog::shape() const {
    return static_cast<Shape>(m_shape->currentIndex());
}

QFormLayout* WindowDialog::addFields() {
    auto* page = new QWidget;
    m_fields->addWidget(page);
    auto* layout = new QFormLayout(page);
    layout->setContentsMargins({});
    return layout;
}

void WindowDialog::addNumbers(std::span<NumberField*> fields, const QStringList& names,
                              std::span<const double> values) {
    QFormLayout* layout = addFields();
    for (int i = 0; i < names.size(); ++i) {
        auto* field = fields[i] = new NumberField(-1e15, 1e15);
        field->setValue(values[i]);
        field->setAccessibleName(QString(names[i]).remove('&'));
        field->setButtonSymbols(QAbstractSpinBox::NoButtons);
        layout->addRow(names[i], field);
    }
}

void WindowDialog::addFileField() {
    auto* browse = new QPushButton("Ch&oose…");
    browse->setAutoDefault(false);
    connect(browse, &QPushButton::clicked, this, [this] {
        askForPolygonFile(this, *m_document.data(), [this](const QString& path) { m_path->setText(path); });
    });
    m_path->setAccessibleName("Polygon file");
    QFormLayout* layout = addFields();
    layout->addRow(plainLabel("A Shapefile, GeoPackage, GeoJSON or KML file, whose polygons are joined; or a "
                              "table with the x and y of each corner, in order round the edge."));
    layout->addRow(browse, m_path);
}

void WindowDialog::addTraceFields(double usualSide) {
    m_square = new NumberField(1e-12, 1e15);
    m_square->setAccessibleName("Side of a square");
    m_square->setValue(usualSide);
    m_keepsGaps = new QCheckBox("&Keep enclosed gaps out of the window");
    QFormLayout* layout = addFields();
    layout->addRow(plainLabel("Every grid square that holds a point. Use it only if the plot was laid out in "
                              "these very squares; otherwise the found outline is better."));
    layout->addRow("Side of a s&quare", m_square);
    layout->addRow(m_keepsGaps);
}

std::function<std::shared_ptr<const Window>()> WindowDialog::windowMaker() const {
    if (shape() == Shape::BoundingBox)
        return [] { return nullptr; };
    if (shape() == Shape::Current || shape() == Shape::Drawn)
        return [window = m_document.settings().scope.window] { return window; };
    const Box box{{m_edges[0]->value(), m_edges[2]->value()}, {m_edges[1]->value(), m_edges[3]->value()}};
    const auto make = [data = m_document.data(), shape = shape(), box,
                       centre = Point{m_circle[0]->value(), m_circle[1]->value()},
                       radius = m_circle[2]->value(), path = m_path->text(), square = m_square->value(),
                       gaps = m_keepsGaps->isChecked() ? Gaps::Kept : Gaps::Filled] {
        if (shape == Shape::Rectangle)
            return rectangularWindow(box, data->frame);
        if (shape == Shape::Circle)
            return Window::circle(data->frame.toMap(centre), radius);
        if (shape == Shape::Outline)
            return foundOutline(data->pattern.points);
        if (shape == Shape::Hull)
            return Window::hull(data->pattern.points);
        if (shape == Shape::Estimate)
            return Window::estimated(data->pattern.points);
        if (shape == Shape::Trace)
            return tracedWindow(data->pattern.points, square, gaps);
        if (path.isEmpty())
            refuse("Choose a polygon file.");
        return Window::polygon(readRegion(path, data->frame));
    };
    return [make] { return std::make_shared<const Window>(make()); };
}

void WindowDialog::submit() {
    if (shape() == Shape::Drawn) {
        accept();
        emit drawingWanted();
        return;
    }
    for (QAbstractSpinBox* field : findChildren<QAbstractSpinBox*>())
        field->interpretText();
    attempt(
        [data = m_document.data(), make = windowMaker(), clip = m_clip->isChecked()] {
            ScopeSettings scope{.window = make(), .clip = clip};
            makeScope(data, scope);
            return scope;
        },
        [&document = m_document, path = m_path->text()](const ScopeSettings& scope) {
            document.noteInput(path);
            document.edit("Set window", [&](Settings& settings) {
                settings.scope.window = scope.window;
                settings.scope.plotWindows = nullptr;
                settings.scope.clip = scope.clip;
            });
        });
}

} // namespace sympatry
