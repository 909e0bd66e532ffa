#include "views/opening/area_fields.h"

#include "engine/errors.h"
#include "engine/geometry/found_outline.h"
#include "model/messages.h"
#include "views/opening/column_fields.h"
#include "views/style/number_fields.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QRadioButton>
#include <QStackedWidget>

namespace sympatry {
namespace {

QRadioButton* shapeButton(const QString& text) {
    auto* button = new QRadioButton(text);
    button->setObjectName(text);
    return button;
}

QWidget* pageOf(QLayout* fields) {
    auto* page = new QWidget;
    fields->setContentsMargins({});
    page->setLayout(fields);
    return page;
}

QString noteOn(const Opening& opening) {
    const std::shared_ptr<const Window>& window = opening.scope.window;
    if (!opening.areaFile.isEmpty())
        return QString("The area is read from %1.").arg(QFileInfo(opening.areaFile).fileName());
    if (opening.scope.plotWindows)
        return "Each plot has its own area. Check on the map that they are what was searched.";
    if (!window)
        return "No area is set, so the bounding box of the points stands in for it.";
    if (const std::size_t corners = opening.shape == PlotShape::Outline ? innerCorners(*window) : 0;
        corners > 0)
        return QString("The outline has %1. Keep it only if nobody searched the ground that it leaves out.")
            .arg(counted(corners, "inner corner"));
    return "Check on the map that this is the area that was searched.";
}

} // namespace

AreaFields::AreaFields()
    : m_shapes{shapeButton("a rectangle"), shapeButton("a circle"), shapeButton("the found outline")},
      m_file(shapeButton("from a file…")), m_other(shapeButton("as set")), m_note(plainLabel()),
      m_details(new QStackedWidget) {
    m_note->setObjectName("area note");
    m_details->addWidget(rectangleFields());
    m_details->addWidget(circleFields());
    m_details->addWidget(m_note);
    m_details->setCurrentWidget(m_note);
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->addLayout(sentenceOf({m_shapes[0], m_shapes[1], m_shapes[2], m_file, m_other}));
    rows->addWidget(m_details);
    rows->addStretch();
    m_details->setFixedHeight(5 * fontMetrics().height() / 2);
    m_other->hide();
    setFocusProxy(m_shapes[0]);

    for (const PlotShape shape : {PlotShape::Rectangle, PlotShape::Circle, PlotShape::Outline})
        connect(m_shapes.at(static_cast<std::size_t>(shape)), &QRadioButton::clicked, this,
                [this, shape] { emit chosen(AreaFromPoints{shape}); });
    connect(m_file, &QRadioButton::clicked, this, &AreaFields::fileWanted);
    connect(m_other, &QRadioButton::clicked, this, [this] { emit chosen(m_otherAnswer); });
}

NumberField* AreaFields::limitField(const QString& name) {
    auto* field = new NumberField(-1e15, 1e15);
    field->setAccessibleName(name);
    field->setButtonSymbols(QAbstractSpinBox::NoButtons);
    connect(field, &NumberField::valueChanged, this, &AreaFields::takeNumbers);
    return field;
}

QWidget* AreaFields::rectangleFields() {
    m_edges = {limitField("Left"), limitField("Right"), limitField("Bottom"), limitField("Top")};
    return pageOf(
        sentenceOf({"x from", m_edges[0], "to", m_edges[1], "y from", m_edges[2], "to", m_edges[3]}));
}

QWidget* AreaFields::circleFields() {
    m_circle = {limitField("Centre x"), limitField("Centre y"), limitField("Radius")};
    return pageOf(sentenceOf({"centre at x", m_circle[0], "y", m_circle[1], "radius", m_circle[2]}));
}

void AreaFields::takeNumbers() {
    try {
        const Box box{{m_edges[0]->value(), m_edges[2]->value()}, {m_edges[1]->value(), m_edges[3]->value()}};
        const Point centre{m_circle[0]->value(), m_circle[1]->value()};
        const bool isCircle = m_details->currentIndex() == static_cast<int>(PlotShape::Circle);
        emit chosen(AreaAsSet{std::make_shared<const Window>(
            isCircle ? Window::circle(centre, m_circle[2]->value()) : Window::rectangle(box))});
    } catch (const InputError& error) {
        emit refused(error.what());
    }
}

void AreaFields::present(const AreaAnswer& answer, const Opening& opening) {
    if (std::holds_alternative<AreaFromFile>(answer)) {
        m_file->setChecked(true);
    } else if (opening.shape) {
        m_shapes.at(static_cast<std::size_t>(*opening.shape))->setChecked(true);
    } else {
        m_otherAnswer = answer;
        m_other->setText(opening.scope.plotWindows ? "each its own" : "as set");
        m_other->setChecked(true);
        m_other->show();
    }

    // The numbers of a projected map would mean nothing to someone whose file is in degrees.
    const std::shared_ptr<const Window>& window = opening.scope.window;
    if (!window || opening.data->frame.projection ||
        opening.shape.value_or(PlotShape::Outline) == PlotShape::Outline) {
        m_note->setText(noteOn(opening));
        m_details->setCurrentWidget(m_note);
    } else if (opening.shape == PlotShape::Circle) {
        showValue(m_circle[0], window->givenCentre().x);
        showValue(m_circle[1], window->givenCentre().y);
        showValue(m_circle[2], window->radius());
        m_details->setCurrentIndex(static_cast<int>(PlotShape::Circle));
    } else {
        const Box& box = window->bounds();
        showValue(m_edges[0], box.low.x);
        showValue(m_edges[1], box.high.x);
        showValue(m_edges[2], box.low.y);
        showValue(m_edges[3], box.high.y);
        m_details->setCurrentIndex(static_cast<int>(PlotShape::Rectangle));
    }
}

} // namespace sympatry
