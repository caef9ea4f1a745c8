//! The table of knots and links, and the polynomials of diagrams that tell its entries apart.
