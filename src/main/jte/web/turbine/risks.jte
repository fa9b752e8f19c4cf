@import java.util.List
@import org.galeward.web.*
@param Viewer viewer
@param List<RiskLine> view
@template.parts.chart(kind = "risks", data = view, label = "The risk of the riskiest failure modes over time. The table of failure modes has the latest figures.")
