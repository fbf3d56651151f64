/** Values that are worked out once, when they are first asked for. It uses nothing else. */
package dev.millwright.base.cache;
