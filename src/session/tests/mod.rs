mod keeping;
mod links;
