/** The loads that cutting and rolling make, and the speeds, torques and powers of the drive behind them. */
package dev.millwright.analysis.loads;
