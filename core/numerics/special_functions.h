#pragma once

// Boost.Math behind plain functions, so that its templates are compiled once. None of them throws:
// an argument outside the domain gives an undefined value.
namespace credence {

double logGamma(double x);
double digamma(double x);

// The regularised incomplete gamma function: the distribution of a gamma variable of rate 1.
double gammaCdf(double shape, double x);
double gammaSurvival(double shape, double x);
double gammaQuantile(double shape, double probability);

double betaCdf(double shape1, double shape2, double x);
double betaQuantile(double shape1, double shape2, double probability);

double normalCdf(double z);
double normalQuantile(double probability);

double chiSquaredSurvival(double x, double freedom);

// The denominator's degrees of freedom may be infinite.
double fisherSurvival(double f, double numeratorFreedom, double denominatorFreedom);
double fisherQuantile(double probability, double numeratorFreedom, double denominatorFreedom);

}  // namespace credence
