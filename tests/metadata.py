"""What a finished file says of how it was made."""

import io
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import ezdxf
import lxml.html
import pypdfium2
from PIL import Image


def made_with(path):
    """The program and the command, as other people's readers find them."""
    data = Path(path).read_bytes()
    match Path(path).suffix:
        case ".svg":
            (about,) = ElementTree.fromstring(data).findall("{*}metadata//{*}Description")
            return about.get("{http://ns.adobe.com/xap/1.0/}CreatorTool"), about.findtext(
                "{*}source"
            )
        case ".pdf":
            document = pypdfium2.PdfDocument(data)
            facts = document.get_metadata_dict()
            document.close()
            return facts["Creator"], facts["Subject"]
        case ".png":
            with Image.open(io.BytesIO(data)) as image:
                return image.text["Software"], image.text["Comment"]
        case ".html":
            page = lxml.html.fromstring(data)
            return tuple(
                page.xpath(f"//meta[@name='{n}']/@content")[0] for n in ("generator", "command")
            )
        case ".dxf":
            (_, program), *command = ezdxf.readfile(path).header.custom_vars
            return program, ezdxf.decode_dxf_unicode("".join(text for _, text in command))
        case ".3mf":
            model = ElementTree.fromstring(
                zipfile.ZipFile(io.BytesIO(data)).read("3D/3dmodel.model")
            )
            facts = {item.get("name"): item.text for item in model.findall("{*}metadata")}
            return facts["Application"], facts["Description"]
